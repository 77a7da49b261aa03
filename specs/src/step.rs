//! The vocabulary of operations that effects are written in.

use std::fmt;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::{self, Deserializer, MapAccess, Visitor};

use crate::Bytes;
use crate::expr::{Expr, Template};

/// Values by name, in the order written.
pub type Bindings = IndexMap<String, Expr>;

/// One step of an effect.
#[derive(Clone, Debug)]
pub enum Step {
    Set(Bindings),
    Let(Bindings),
    Append(Bindings),
    If { condition: Expr, then: Vec<Step>, otherwise: Vec<Step> },
    Match { value: Expr, cases: IndexMap<i32, Vec<Step>>, otherwise: Vec<Step> },
    For(For),
    Each(Each),
    Stop,
    Move(Move),
    Scroll(Scroll),
    Erase(Fill),
    Fill(Fill),
    Copy(CopyArea),
    Restyle(Restyle),
    Sample(Sample),
    Print(Print),
    Draw(Draw),
    ClearDrawing,
    Resize(Resize),
    Reply(Template),
    Mode(SetMode),
    Divert(Divert),
    Reset(String),
    Save(Slot),
    Restore(Slot),
    Push(String),
    Pop(String),
    Forget(String),
    Clear(String),
    Run { routine: String, arguments: Bindings },
}

/// Declares an operation's arguments. `flatten` would lose the line of an error and let unknown
/// keys through, so operations on an area get its four fields from here.
macro_rules! arguments {
    ($(#[$doc:meta])* $name:ident on an area { $($fields:tt)* }) => {
        arguments!($(#[$doc])* $name {
            top: Option<Expr>, left: Option<Expr>, bottom: Option<Expr>, right: Option<Expr>,
            $($fields)*
        });

        impl $name {
            /// Top, left, bottom and right, where given.
            pub fn area(&self) -> [Option<&Expr>; 4] {
                [&self.top, &self.left, &self.bottom, &self.right].map(Option::as_ref)
            }
        }
    };
    ($(#[$doc:meta])* $name:ident { $($(#[$meta:meta])* $field:ident: $type:ty,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub struct $name { $($(#[$meta])* pub $field: $type,)* }
    };
}

arguments!(For {
    #[serde(rename = "as")] name: String,
    from: Expr,
    to: Expr,
    #[serde(rename = "do")] steps: Vec<Step>,
});
arguments!(Each {
    #[serde(rename = "as")] name: String,
    of: Expr,
    split: Bytes,
    #[serde(rename = "do")] steps: Vec<Step>,
});
arguments!(Move { row: Option<Expr>, col: Option<Expr>, });
arguments!(Scroll on an area { toward: Direction, by: Expr, });
arguments!(Fill on an area {
    char: Option<Expr>,
    stream: Option<Expr>,
    spare_protected: Option<Expr>,
    style: Option<FillStyle>,
});
arguments!(CopyArea on an area { to_row: Expr, to_col: Expr, });
arguments!(Restyle on an area {
    stream: Option<Expr>,
    #[serde(default)] set: Vec<String>,
    #[serde(default)] clear: Vec<String>,
    #[serde(default)] toggle: Vec<String>,
});
arguments!(Sample on an area {});
arguments!(Print { char: Expr, times: Option<Expr>, });
arguments!(Draw {
    x: Expr,
    y: Expr,
    to_x: Option<Expr>,
    to_y: Option<Expr>,
    dashes: Option<Expr>,
    char: Option<Expr>,
    width: Option<Expr>,
    height: Option<Expr>,
});
arguments!(Resize { rows: Option<Expr>, cols: Option<Expr>, });
arguments!(SetMode {
    number: Expr,
    #[serde(default)]
    private: bool,
    to: Expr,
});
arguments!(Divert { into: String, until: Vec<Bytes>, });
arguments!(Slot { group: String, at: Option<Expr>, });

/// Where a scroll takes an area's cells.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
}

/// The style that filled or erased cells take.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub enum FillStyle {
    Pen,
    Colours,
    Plain,
    Keep,
}

impl<'de> Deserialize<'de> for Step {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StepVisitor)
    }
}

struct StepVisitor;

impl<'de> Visitor<'de> for StepVisitor {
    type Value = Step;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a step, such as `move: { row: 1 }` or the name of a routine")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Step, E> {
        Ok(match name {
            "stop" => Step::Stop,
            "clear_drawing" => Step::ClearDrawing,
            _ => Step::Run { routine: name.into(), arguments: Bindings::new() },
        })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Step, A::Error> {
        let key: String = map.next_key()?.ok_or_else(|| de::Error::custom("an empty step"))?;
        let step = match key.as_str() {
            "if" | "then" | "match" | "cases" | "else" => return branch(key, map),
            "set" => Step::Set(map.next_value()?),
            "let" => Step::Let(map.next_value()?),
            "append" => Step::Append(map.next_value()?),
            "for" => Step::For(map.next_value()?),
            "each" => Step::Each(map.next_value()?),
            "move" => Step::Move(map.next_value()?),
            "scroll" => Step::Scroll(map.next_value()?),
            "erase" => Step::Erase(map.next_value()?),
            "fill" => Step::Fill(map.next_value()?),
            "copy" => Step::Copy(map.next_value()?),
            "restyle" => Step::Restyle(map.next_value()?),
            "sample" => Step::Sample(map.next_value()?),
            "print" => Step::Print(map.next_value()?),
            "draw" => Step::Draw(map.next_value()?),
            "resize" => Step::Resize(map.next_value()?),
            "reply" => Step::Reply(map.next_value()?),
            "mode" => Step::Mode(map.next_value()?),
            "divert" => Step::Divert(map.next_value()?),
            "reset" => Step::Reset(map.next_value()?),
            "save" => Step::Save(map.next_value()?),
            "restore" => Step::Restore(map.next_value()?),
            "push" => Step::Push(map.next_value()?),
            "pop" => Step::Pop(map.next_value()?),
            "forget" => Step::Forget(map.next_value()?),
            "clear" => Step::Clear(map.next_value()?),
            _ => Step::Run { routine: key.clone(), arguments: map.next_value()? },
        };
        match map.next_key::<String>()? {
            None => Ok(step),
            Some(other) => Err(de::Error::custom(format!(
                "`{other}` follows `{key}` in one step; begin each step with `-`"
            ))),
        }
    }
}

/// Reads an `if` or a `match`, whose keys may come in any order.
fn branch<'de, A: MapAccess<'de>>(first: String, mut map: A) -> Result<Step, A::Error> {
    let (mut condition, mut then, mut value, mut cases) = (None, None, None, None);
    let mut otherwise = Vec::new();
    let mut next = Some(first);
    while let Some(key) = next {
        match key.as_str() {
            "if" => condition = Some(map.next_value()?),
            "then" => then = Some(map.next_value()?),
            "match" => value = Some(map.next_value()?),
            "cases" => cases = Some(map.next_value::<IndexMap<Key, Vec<Step>>>()?),
            "else" => otherwise = map.next_value()?,
            _ => return Err(de::Error::unknown_field(&key, &["then", "cases", "else"])),
        }
        next = map.next_key()?;
    }
    match (condition, then, value, cases) {
        (Some(condition), Some(then), None, None) => Ok(Step::If { condition, then, otherwise }),
        (None, None, Some(value), Some(cases)) => {
            let cases = cases.into_iter().map(|(Key(key), steps)| (key, steps)).collect();
            Ok(Step::Match { value, cases, otherwise })
        }
        _ => Err(de::Error::custom("`if` needs `then`, and `match` needs `cases`")),
    }
}

/// A number as a mapping's key, which JSON writes in quotes.
#[derive(PartialEq, Eq, Hash)]
struct Key(i32);

impl<'de> Deserialize<'de> for Key {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        crate::scalar::parse(deserializer, "a number").map(Self)
    }
}
