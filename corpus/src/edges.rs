//! The parameter values at which terminals go wrong.

use vtproof_emulator::Terminal;
use vtproof_specs::syntax::{FieldValue, Introducer, Shape};
use vtproof_specs::{Cases, Entry, Error, Event, Modifier, Param, Reach};

const HUGE: u64 = i32::MAX as u64;
/// The last value of each integer type, and the first that wraps round in it.
const INTEGER_EDGES: [u64; 7] = [255, 256, 32767, 32768, 65535, 65536, (1 << 32) + 1];
/// Added to a selector, each gives the same selector again in a type that is too small.
const MODULI: [u64; 3] = [1 << 8, 1 << 16, 1 << 32];
/// DEC's terminals count at least so far.
const LARGEST_DOCUMENTED: u64 = 9999;
/// The key of the shared citation that explains this edge.
const ABSENT_PARAMETER: &str = "absent-parameter";

/// An edge that goes beyond what the documents describe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extreme {
    HugeParameter,
    SurplusParameter,
    UnlistedSelector,
    OtherSpelling,
}

impl Extreme {
    pub fn why_de_facto(self) -> &'static str {
        match self {
            Self::HugeParameter => {
                "The documents set no limit on a parameter; xterm stops counting at 65535."
            }
            Self::SurplusParameter => {
                "The documents do not say what a surplus parameter does; xterm ignores it."
            }
            Self::OtherSpelling => "No passage is cited for this spelling; xterm takes it.",
            Self::UnlistedSelector => {
                "The documents do not say what a value that they do not list does."
            }
        }
    }
}

/// One spelling of an entry's sequence.
pub(crate) struct Edge {
    pub name: Option<String>,
    pub bytes: Vec<u8>,
    pub extreme: Option<Extreme>,
    pub citation: Option<&'static str>,
}

/// Varies one parameter at a time, in the state `before`. Huge and surplus values can take a slow
/// terminal seconds and do not depend on the state, so only one context sets `with_extremes`.
pub(crate) fn of(
    entry: &Entry,
    before: &Terminal,
    with_extremes: bool,
) -> Result<Vec<Edge>, Error> {
    let shape = entry.shape();
    let undescribed = Param::default();
    let params: Vec<_> =
        shape.params().map(|name| (name, entry.params.get(name).unwrap_or(&undescribed))).collect();
    let value = |expr| before.evaluate(expr, &entry.origin).map(|value| value.max(0) as u64);
    let mut usual = Vec::new();
    for (_, param) in &params {
        let listed = param.values.first().map_or(2, |first| u64::from(*first));
        usual.push(Some(param.usual.as_ref().map_or(Ok(listed), value)?));
    }

    let mut edges: Vec<Edge> = Vec::new();
    let mut add = |name: Option<String>, values: &[Option<u64>], extreme| {
        let bytes = encode(shape, values);
        let citation = (values.iter().flatten().count() < params.len()).then_some(ABSENT_PARAMETER);
        if edges.iter().all(|edge| edge.bytes != bytes) {
            edges.push(Edge { name, bytes, extreme, citation });
        }
    };
    add((!params.is_empty()).then(|| "usual".into()), &usual, None);
    for (place, (name, param)) in params.iter().enumerate() {
        let mut vary = |edge: &str, value, extreme| {
            let mut values = usual.clone();
            values[place] = value;
            add(Some(format!("{name}={edge}")), &values, extreme);
        };
        vary("absent", None, None);
        param.values.iter().for_each(|it| vary(&it.to_string(), Some((*it).into()), None));
        if let Some(last) = param.last.as_ref().map(value).transpose()? {
            for (edge, value) in [("0", 0), ("1", 1), ("last", last), ("past", last + 1)] {
                vary(edge, Some(value), None);
            }
            if with_extremes {
                vary("huge", Some(HUGE), Some(Extreme::HugeParameter));
            }
        }
        if with_extremes && !entry.rests_on_its_rule() && !entry.reaches.contains(&Reach::Window) {
            for value in integer_edges(param) {
                let extreme = (value > LARGEST_DOCUMENTED).then_some(Extreme::HugeParameter);
                let unlisted = param.last.is_none().then_some(Extreme::UnlistedSelector);
                vary(&value.to_string(), Some(value), extreme.or(unlisted));
            }
        }
    }
    add(Some("absent".into()), &[], None);
    let is_list = shape.fields.iter().any(|field| matches!(field.value, FieldValue::List(_)));
    let can_have_surplus = shape.introducer == Introducer::Csi && !params.is_empty() && !is_list;
    if with_extremes && can_have_surplus && shape.fields.len() == params.len() {
        add(
            Some("extra".into()),
            &[&usual[..], &[Some(3)]].concat(),
            Some(Extreme::SurplusParameter),
        );
    }
    let others = entry.also.iter().flat_map(|it| it.shapes().first());
    for (number, other) in (2..).zip(others).filter(|_| with_extremes && !entry.rests_on_its_rule())
    {
        let usual_of =
            |name| params.iter().position(|it| it.0 == name).map_or(Some(0), |at| usual[at]);
        let bytes = encode(other, &Vec::from_iter(other.params().map(usual_of)));
        edges.push(Edge {
            name: Some(format!("spelling={number}")),
            bytes,
            extreme: Some(Extreme::OtherSpelling),
            citation: None,
        });
    }
    Ok(edges)
}

fn integer_edges(param: &Param) -> Vec<u64> {
    match (&param.last, param.values.first()) {
        (Some(_), _) => INTEGER_EDGES.into(),
        (None, Some(first)) => MODULI.map(|it| it + u64::from(*first)).into(),
        (None, None) => Vec::new(),
    }
}

/// As [`Shape::encode`], where one value may be beyond 32 bits.
fn encode(shape: &Shape, values: &[Option<u64>]) -> Vec<u8> {
    let narrow = |value: u64| u32::try_from(value).unwrap_or(u32::MAX);
    let bytes = shape.encode(&Vec::from_iter(values.iter().map(|it| it.map(narrow))), b"");
    match values.iter().flatten().find(|it| **it > u32::MAX.into()) {
        Some(wide) => {
            String::from_utf8_lossy(&bytes).replace(&u32::MAX.to_string(), &wide.to_string()).into()
        }
        None => bytes,
    }
}

/// Each thing that the user is to do, with each combination of the modifiers.
pub(crate) fn of_named(entry: &Entry, plan: &Cases, before: &Terminal) -> Result<Vec<Edge>, Error> {
    let mut sends = Vec::new();
    for (name, send) in &plan.send {
        sends.push((name.clone(), before.expand(send, &entry.origin)?));
    }
    if !plan.starts.is_empty() {
        let ends = std::mem::take(&mut sends);
        for (name, start) in &plan.starts {
            let start = before.expand(start, &entry.origin)?;
            sends.extend(
                ends.iter()
                    .map(|(end, bytes)| (format!("{name}/{end}"), [&start[..], bytes].concat())),
            );
        }
    }
    if sends.is_empty() {
        let keys = entry.shapes().filter_map(|shape| shape.payload.as_ref());
        let names = keys.map(|key| String::from_utf8_lossy(&key.prefix));
        sends.extend(names.map(|name| (name.to_string(), format!("<key {name}>").into())));
    }
    let mut combinations = vec![Vec::new()];
    for modifier in Modifier::ALL.iter().rev().filter(|it| plan.modifiers.contains(it)) {
        let with = combinations.iter().map(|held| [held, &[*modifier][..]].concat());
        combinations.extend(with.collect::<Vec<_>>());
    }
    let edges = sends.iter().flat_map(|(name, send)| {
        combinations.iter().map(move |held| Edge {
            name: Some(Modifier::prefix(held) + name),
            bytes: Event::mark(send, held),
            extreme: None,
            citation: None,
        })
    });
    Ok(edges.collect())
}
