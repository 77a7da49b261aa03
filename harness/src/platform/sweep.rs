//! Finds a child's descendants that left its process group, as tmux's server does, by a mark in
//! the environment that they inherit. It needs `/proc`; elsewhere they end when their agent does.

use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};

use rustix::process::{Pid, Signal, WaitOptions, kill_process, wait, waitpgid, waitpid};

const ROUNDS: usize = 8;

pub struct Tag(String);

impl Tag {
    /// The mark is a variable's name, so that the marks of nested runs add up.
    pub fn put_on(command: &mut Command) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name =
            format!("VTPROOF_{}_{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        command.env(&name, "1");
        Self(name + "=1")
    }

    pub fn sweep(&self, group: Pid, mut marked: Vec<Pid>) {
        marked.retain(|pid| *pid != group);
        // Each round meets what was forked during the one before.
        for _ in 0..ROUNDS {
            for &pid in &marked {
                let _ = kill_process(pid, Signal::KILL);
            }
            for &pid in &marked {
                let _ = waitpid(Some(pid), WaitOptions::empty());
            }
            marked = self.marked();
            if marked.is_empty() {
                break;
            }
        }
        while let Ok(Some(_)) = waitpgid(group, WaitOptions::empty()) {}
    }

    pub fn marked(&self) -> Vec<Pid> {
        let marked = |item: std::fs::DirEntry| {
            let pid = Pid::from_raw(item.file_name().to_str()?.parse().ok()?)?;
            let environment = std::fs::read(item.path().join("environ")).ok()?;
            environment
                .split(|byte| *byte == 0)
                .any(|pair| pair == self.0.as_bytes())
                .then_some(pid)
        };
        std::fs::read_dir("/proc").into_iter().flatten().flatten().filter_map(marked).collect()
    }
}

/// Makes orphaned descendants this process's children, so that none is left as a zombie in a
/// container that has no init.
pub fn adopt_orphans() {
    #[cfg(target_os = "linux")]
    let _ = rustix::process::set_child_subreaper(Some(rustix::process::getpid()));
}

pub fn reap_orphans() {
    while let Ok(Some(_)) = wait(WaitOptions::NOHANG) {}
}
