//! From `vtproof init` to a gate, through the shell steps of the GitHub action.

use std::path::Path;
use std::process::Command;

use crate::support::{Files, Ran, TESTS, VTPROOF, faulty_adapter};

fn init(project: &Files, target: &str) -> Ran {
    let args = ["init", "--target", target, "--level", "modern"];
    Command::new(VTPROOF).args(args).current_dir(project.path("")).output().unwrap().into()
}

fn action(project: &Files, inputs: &[(&str, &str)]) -> Ran {
    let bin = Path::new(VTPROOF).parent().unwrap().display();
    let mut step = Command::new(format!("{TESTS}/../../scripts/action"));
    step.arg("run").current_dir(project.path(""));
    step.env("PATH", format!("{bin}:{}", std::env::var("PATH").unwrap()));
    step.env("RUNNER_TEMP", project.path("")).env("GITHUB_STEP_SUMMARY", project.write("job", ""));
    step.envs([("COMMAND", "check"), ("TARGET", "vtproof.yaml"), ("BASELINE", "vtproof.baseline")]);
    step.envs(inputs.iter().copied()).output().unwrap().into()
}

#[test]
fn what_init_writes_passes_until_the_terminal_gets_worse() {
    let project = Files::new();
    let ran = init(&project, &format!("adapter:{VTPROOF} adapter --target lib:vt100"));
    assert_eq!(ran.status, 0, "{}", ran.err);
    assert!(project.read(".github/workflows/vtproof.yml").contains(r#"args: "--level modern""#));

    let only = ("ARGS", "--level modern --only 'CU?'");
    let ran = action(&project, &[only]);
    assert_eq!(ran.status, 0, "{}{}", ran.out, ran.err);

    let broken = faulty_adapter(r"\x1b\[(\d*)A", "");
    assert_eq!(action(&project, &[only, ("TARGET", &broken)]).status, 1);
    assert!(project.read("job").contains("CUU"));
    assert!(project.read("vtproof-report/index.html").contains("CUU"));

    let fuzz = [("COMMAND", "fuzz"), ("TARGET", "reference"), ("BASELINE", "")];
    assert_eq!(action(&project, &[&fuzz[..], &[("ARGS", "--runs 20")]].concat()).status, 0);
    assert!(project.read("job").contains("reference"));
}

#[test]
fn init_replaces_nothing_and_leaves_nothing_when_it_fails() {
    let project = Files::new();
    for (target, status) in [("adapter:false", 3), ("x11:myterm", 2), ("here", 2)] {
        assert_eq!(init(&project, target).status, status, "{target}");
        assert_eq!(std::fs::read_dir(project.path("")).unwrap().count(), 0, "{target}");
    }
    project.write("vtproof.yaml", "mine");
    assert!(init(&project, "tmux").err.contains("vtproof.yaml: it exists already"));
    assert_eq!(project.read("vtproof.yaml"), "mine");
}
