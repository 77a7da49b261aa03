//! The baselines that come with vtproof, for telling how other terminals do on a case.

use std::collections::BTreeMap;

use include_dir::{Dir, include_dir};
use vtproof_specs::Error;

use super::records::{Baseline, mark, name};
use crate::{CaseResult, Verdict};

static SHIPPED: Dir = include_dir!("$CARGO_MANIFEST_DIR/baselines");

impl Baseline {
    /// Those that come with vtproof.
    pub fn shipped() -> Result<Vec<Self>, Error> {
        SHIPPED
            .files()
            .map(|file| Self::decode(&file.path().to_string_lossy(), file.contents()))
            .collect()
    }
}

/// One entry's words in a baseline's text. Parsing all of every file would take longer than a short check.
fn words_of(text: &str, entry: &str) -> Option<BTreeMap<Verdict, String>> {
    let (_, entries) = text.split_once("\nentries:")?;
    let (_, rest) = entries.split_once(&format!("\n  {entry}:\n"))?;
    let lines = rest.split_inclusive('\n').take_while(|line| line.starts_with("    "));
    serde_yaml_ng::from_str(&String::from_iter(lines)).ok()
}

/// Fills in the `peers` of the findings among one entry's cases. They must be of the default profile.
pub fn add_peers(cases: &mut [CaseResult]) {
    let Some(entry) = cases.iter().find(|it| it.verdict.is_finding()).map(|it| it.entry.clone())
    else {
        return;
    };
    for text in SHIPPED.files().filter_map(|file| file.contents_utf8()) {
        let target = text.lines().find_map(|line| line.strip_prefix("target: "));
        let (Some(target), Some(words)) = (target, words_of(text, &entry)) else { continue };
        for case in cases.iter_mut().filter(|it| it.verdict.is_finding()) {
            let spellings = [name(case).to_owned(), mark(name(case))];
            let lists =
                |word: &String| words.iter().find(|(_, all)| all.split(' ').any(|it| it == word));
            if let Some((verdict, _)) =
                spellings.iter().find_map(lists).filter(|it| it.0.is_judged())
            {
                case.peers.entry(*verdict).or_default().push(target.into());
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::case;

    #[test]
    fn a_finding_gets_the_verdicts_that_the_whole_files_hold() {
        let id = "CUU/stops-at-the-top-margin";
        let mut cases = [case(id, Verdict::Fail), case("CUU/takes-0-as-1", Verdict::Pass)];
        add_peers(&mut cases);
        let mut expected = BTreeMap::<_, Vec<_>>::new();
        for file in SHIPPED.files() {
            let baseline = Baseline::decode("shipped", file.contents()).unwrap();
            let verdict = baseline.find(&cases[0]).unwrap().1.verdict;
            expected.entry(verdict).or_default().push(baseline.target.clone());
        }
        expected.retain(|verdict, _| verdict.is_judged());
        assert!(expected.len() > 1 && cases[1].peers.is_empty());
        assert_eq!(cases[0].peers, expected);
    }
}
