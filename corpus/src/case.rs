//! A case, and the cases of an entry: its examples, its edges crossed with its contexts, and those derived from them.

use vtproof_emulator::{Aspects, Size};
use vtproof_specs::syntax::Introducer;
use vtproof_specs::{Cases, Context, Entry, Error, Event, Example, Pattern};

use crate::authority::Cited;
use crate::edges::Extreme;
use crate::{Script, Stage, derived, edges, example};

/// One test of an entry. The reference supplies what is expected.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Case {
    /// `ENTRY/example-name` or `ENTRY/context/parameter=edge`.
    pub id: String,
    pub entry: String,
    pub script: Script,
    /// The aspects of which an example says something.
    pub stated: Aspects,
    /// The modes, readings and variables that it is about.
    pub states: Vec<String>,
    pub form: Option<Pattern>,
    pub de_facto: Option<String>,
    pub deviation: Option<String>,
    /// Passing it shows no support, whatever it changes.
    pub is_idle: bool,
    /// The places in `send` at which a new write begins.
    pub cuts: Vec<usize>,
    /// It is its entry's function after another, and may go wrong by either.
    pub is_pair: bool,
    pub(crate) cited: Cited,
    pub(crate) extreme: Option<Extreme>,
}

impl Case {
    /// Whether it is the generated case in which a parameter is far beyond any screen.
    pub fn has_huge_parameter(&self) -> bool {
        self.extreme == Some(Extreme::HugeParameter)
    }

    /// Whether it is the generated case that sends one parameter more than its function takes.
    pub fn has_surplus_parameter(&self) -> bool {
        self.extreme == Some(Extreme::SurplusParameter)
    }

    /// A case that reads what this one does after other bytes. It cites nothing.
    pub(crate) fn resent(&self, id: String, script: Script) -> Self {
        let Self { entry, states, form, deviation, .. } = self.clone();
        Self { id, script, entry, states, form, deviation, ..Self::default() }
    }
}

/// An entry's cases on a stage. The first is its witness.
pub fn cases_of(stage: &Stage, entry: &Entry) -> Result<Vec<Case>, Error> {
    let mut cases: Vec<_> = examples_of(stage, entry).collect();
    if let Some(plan) = &entry.cases {
        let catalogue = stage.program().catalogue();
        let mut contexts: Vec<&Context> = Vec::new();
        for context in plan.contexts.iter().flat_map(|name| catalogue.contexts_named(name)) {
            if contexts.iter().all(|it| it.id != context.id) {
                contexts.push(context);
            }
        }
        for (place, context) in contexts.into_iter().enumerate() {
            cases.extend(in_context(stage, entry, plan, context, place == 0)?);
        }
    }
    derived::extend(stage, entry, &mut cases);
    Ok(cases)
}

/// Those of an entry's cases that are its examples.
pub fn examples_of<'a>(stage: &'a Stage, entry: &'a Entry) -> impl Iterator<Item = Case> + 'a {
    entry
        .examples
        .iter()
        .filter(|example| applies(stage, entry, example))
        .map(|it| from_example(entry, it))
}

/// An example runs in the profile that it was written for, and in any other where it holds.
fn applies(stage: &Stage, entry: &Entry, example: &Example) -> bool {
    let program = stage.program();
    if example::profile(program.catalogue(), entry, example) == program.profile() {
        return true;
    }
    let played = Stage::new(program.clone(), Size::DEFAULT).explain(&example::script(example));
    played.is_understood() && example::first_mismatch(entry, example, played.terminal).is_none()
}

fn from_example(entry: &Entry, example: &Example) -> Case {
    Case {
        id: format!("{}/{}", entry.id, example.slug()),
        entry: entry.id.clone(),
        script: example::script(example),
        stated: example::stated(example),
        states: example::states(example),
        form: example.form.clone(),
        de_facto: example.de_facto.clone(),
        deviation: example.deviation.clone(),
        is_idle: example.idle,
        cuts: Vec::new(),
        is_pair: false,
        cited: Cited::by_example(entry, example),
        extreme: None,
    }
}

fn in_context(
    stage: &Stage,
    entry: &Entry,
    plan: &Cases,
    context: &Context,
    with_extremes: bool,
) -> Result<Vec<Case>, Error> {
    let rows = if entry.is_event() || !plan.starts.is_empty() { 0 } else { stage.size().rows() };
    let mut script = Script { backdrop: (0..rows).collect(), ..Script::default() };
    for (template, origin) in [(&context.given, &context.origin), (&plan.given, &entry.origin)] {
        script.given.extend(Event::mark(&stage.play(&script).expand(template, origin)?, &[]));
    }
    let before = stage.play(&script);
    for (template, origin) in [(&plan.then, &entry.origin), (&context.then, &context.origin)] {
        script.then.extend(Event::mark(&before.expand(template, origin)?, &[]));
    }
    let is_readable = script.given.is_ascii() || entry.is_event() || stage.blank().is_on("utf8");
    if !is_readable || !stage.explain(&script).is_understood() {
        return Ok(Vec::new());
    }
    let edges = match entry.is_event() || !plan.send.is_empty() {
        true => edges::of_named(entry, plan, &before)?,
        false => edges::of(entry, &before, with_extremes)?,
    };
    let in_context = Cited::in_context(stage.program().catalogue(), entry, &context.id);
    let cited = |edge: &edges::Edge| {
        let mut cited = in_context.clone();
        cited.supporting.extend(edge.citation.map(String::from));
        cited
    };
    // The bytes may go to other entries, which do not know this one's reasons.
    let is_shared = entry.shape().introducer == Introducer::Text || !plan.starts.is_empty();
    let always = entry.de_facto.iter().find(|it| is_shared && it.when.is_none()).map(|it| &it.why);
    let de_facto = context.de_facto.as_ref().or(always);
    let deviation = entry.deviations.iter().find(|it| is_shared && it.when.is_none());
    let case = |edge: edges::Edge| Case {
        deviation: deviation.map(|it| it.why.clone()),
        cited: cited(&edge),
        id: [&entry.id, &context.id]
            .into_iter()
            .chain(&edge.name)
            .cloned()
            .collect::<Vec<_>>()
            .join("/"),
        entry: entry.id.clone(),
        cuts: (1..edge.bytes.len()).filter(|_| context.split).collect(),
        script: Script { send: edge.bytes, ..script.clone() },
        de_facto: edge.extreme.map(|it| it.why_de_facto().into()).or(de_facto.cloned()),
        extreme: edge.extreme,
        ..Case::default()
    };
    Ok(edges.into_iter().map(case).collect())
}
