//! The report as one HTML file. All that is judged or counted is worked out here; the scripts in
//! `assets/` only lay it out.

mod assets;
mod changes;
mod documents;
mod evidence;
mod features;
mod finding;
mod index;
mod names;
mod overview;
mod pool;
mod terminal;

use self::pool::Pool;
use self::terminal::Terminal;
use crate::Dossier;
use crate::words::written;

/// Renders a page that needs no other file and no network.
pub fn html(dossier: &Dossier) -> String {
    let terminals = Terminal::ranked(dossier);
    let mut pool = Pool::default();
    let index = pool::embeddable(index::of(dossier, &terminals, &mut pool));
    let (style, script) = (assets::style(), assets::script());
    format!(
        include_str!("../../assets/page.html"),
        title = overview::plain(&overview::title(dossier)),
        version = env!("CARGO_PKG_VERSION"),
        overview = written(|out| overview::write(out, dossier, &terminals)),
        index = index,
        pool = pool.lines(),
        style_hash = assets::hash(&style),
        script_hash = assets::hash(&script),
        style = style,
        script = script,
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Report;

    #[test]
    fn a_name_cannot_end_an_element() {
        let report = Report::new("</script><!--<b>\0\u{202e}", "xterm");
        let page = html(&Dossier { results: vec![report.clone(), report], ..Dossier::default() });
        let scripts = |page: &str| page.matches("</script>").count();
        assert_eq!(scripts(&page), scripts(&html(&Dossier::default())));
        assert!(!page.contains("<!--") && !page.contains(['\0', '\u{202e}']));
    }
}
