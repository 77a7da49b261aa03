//! Which state each entry reads and writes, from the text of its effect.

use std::collections::{BTreeSet, HashMap};

use vtproof_specs::expr::Expr;
use vtproof_specs::step::{Bindings, Step};
use vtproof_specs::{Catalogue, Entry};

/// What an entry names, with all that the routines and conditions which it names do.
#[derive(Clone, Debug, Default)]
pub struct Flow {
    /// Variables, locals, conditions and routines.
    pub uses: BTreeSet<String>,
    /// The variables that it assigns to.
    pub writes: BTreeSet<String>,
    /// The groups that it gives their initial values.
    pub resets: BTreeSet<String>,
    /// The groups that it saves or pushes.
    pub saves: BTreeSet<String>,
    /// The groups that it restores or pops.
    pub restores: BTreeSet<String>,
    pub replies: bool,
}

struct Reader<'a> {
    catalogue: &'a Catalogue,
    routines: HashMap<&'a str, Flow>,
}

impl Flow {
    /// For each entry of a catalogue that compiles, in its order.
    pub fn of_entries(catalogue: &Catalogue) -> Vec<Self> {
        let mut reader = Reader { catalogue, routines: HashMap::new() };
        catalogue.entries.values().map(|it| reader.entry(it)).collect()
    }

    fn include(&mut self, other: &Self) {
        self.uses.extend(other.uses.iter().cloned());
        self.writes.extend(other.writes.iter().cloned());
        self.resets.extend(other.resets.iter().cloned());
        self.saves.extend(other.saves.iter().cloned());
        self.restores.extend(other.restores.iter().cloned());
        self.replies |= other.replies;
    }
}

impl<'a> Reader<'a> {
    fn entry(&mut self, entry: &'a Entry) -> Flow {
        let mut flow = Flow::default();
        let params = entry.params.values().flat_map(|it| [&it.default, &it.zero_counts]);
        let report = entry.mode.iter().map(|it| &it.report);
        for expr in params.chain(report).chain([&entry.when]).flatten() {
            self.expression(expr, &mut flow);
        }
        flow.writes.extend(entry.mode.iter().flat_map(|it| it.variable.clone()));
        self.steps(entry.effect.as_deref().unwrap_or_default(), &mut flow);
        flow
    }

    fn steps(&mut self, steps: &'a [Step], flow: &mut Flow) {
        for step in steps {
            expressions(step).into_iter().for_each(|it| self.expression(it, flow));
            match step {
                Step::Set(bindings) | Step::Append(bindings) => self.assignments(bindings, flow),
                Step::Clear(name) => _ = flow.writes.insert(name.clone()),
                Step::Divert(it) => _ = flow.writes.insert(it.into.clone()),
                Step::Reset(group) => _ = flow.resets.insert(group.clone()),
                Step::Save(it) => _ = flow.saves.insert(it.group.clone()),
                Step::Push(group) => _ = flow.saves.insert(group.clone()),
                Step::Restore(it) => _ = flow.restores.insert(it.group.clone()),
                Step::Pop(group) => _ = flow.restores.insert(group.clone()),
                Step::Reply(_) => flow.replies = true,
                Step::For(it) => self.steps(&it.steps, flow),
                Step::Each(it) => self.steps(&it.steps, flow),
                Step::If { then, otherwise, .. } => {
                    [then, otherwise].into_iter().for_each(|it| self.steps(it, flow));
                }
                Step::Match { cases, otherwise, .. } => {
                    cases.values().chain([otherwise]).for_each(|it| self.steps(it, flow));
                }
                Step::Run { routine, .. } => self.routine(routine, flow),
                _ => {}
            }
        }
    }

    fn assignments(&self, bindings: &Bindings, flow: &mut Flow) {
        for target in bindings.keys() {
            let name = match target.parse() {
                Ok(Expr::Index(table, key)) => {
                    self.expression(&key, flow);
                    table
                }
                _ => target.clone(),
            };
            flow.writes.insert(name);
        }
    }

    fn routine(&mut self, name: &'a str, flow: &mut Flow) {
        // It is entered first, since one that no entry of this profile runs may run itself.
        if !self.routines.contains_key(name) {
            let mut own = Flow { uses: [name.into()].into(), ..Flow::default() };
            self.routines.insert(name, own.clone());
            self.steps(self.catalogue.routines.get(name).map_or(&[], |it| &it.steps), &mut own);
            self.routines.insert(name, own);
        }
        flow.include(&self.routines[name]);
    }

    fn expression(&self, expr: &Expr, flow: &mut Flow) {
        let parts: &[Expr] = match expr {
            Expr::Number(_) | Expr::Text(_) => &[],
            Expr::Name(name) if flow.uses.contains(name) => &[],
            Expr::Name(name) => {
                flow.uses.insert(name.clone());
                self.catalogue
                    .definitions
                    .get(name)
                    .map_or(&[], |it| std::slice::from_ref(&it.value))
            }
            Expr::Index(table, key) => {
                flow.uses.insert(table.clone());
                std::slice::from_ref(key)
            }
            Expr::Call(_, arguments) => arguments,
            Expr::Binary(_, sides) => &sides[..],
            Expr::Choice(parts) => &parts[..],
        };
        parts.iter().for_each(|it| self.expression(it, flow));
    }
}

/// A step's own expressions, without those of the steps inside it.
fn expressions(step: &Step) -> Vec<&Expr> {
    fn given<'a>(all: impl IntoIterator<Item = &'a Option<Expr>>) -> Vec<&'a Expr> {
        all.into_iter().flatten().collect()
    }
    let in_area = |area: [_; 4], more: Vec<_>| area.into_iter().flatten().chain(more).collect();
    match step {
        Step::Set(it) | Step::Let(it) | Step::Append(it) | Step::Run { arguments: it, .. } => {
            it.values().collect()
        }
        Step::For(it) => vec![&it.from, &it.to],
        Step::Each(it) => vec![&it.of],
        Step::Move(it) => given([&it.row, &it.col]),
        Step::Scroll(it) => in_area(it.area(), vec![&it.by]),
        Step::Erase(it) | Step::Fill(it) => {
            in_area(it.area(), given([&it.char, &it.stream, &it.spare_protected]))
        }
        Step::Copy(it) => in_area(it.area(), vec![&it.to_row, &it.to_col]),
        Step::Restyle(it) => in_area(it.area(), given([&it.stream])),
        Step::Sample(it) => in_area(it.area(), Vec::new()),
        Step::Print(it) => [vec![&it.char], given([&it.times])].concat(),
        Step::Draw(it) => {
            let rest = given([&it.to_x, &it.to_y, &it.dashes, &it.char, &it.width, &it.height]);
            [vec![&it.x, &it.y], rest].concat()
        }
        Step::Resize(it) => given([&it.rows, &it.cols]),
        Step::Reply(template) => template.0.iter().collect(),
        Step::Mode(it) => vec![&it.number, &it.to],
        Step::Save(it) | Step::Restore(it) => given([&it.at]),
        Step::If { condition: it, .. } | Step::Match { value: it, .. } => vec![it],
        _ => Vec::new(),
    }
}
