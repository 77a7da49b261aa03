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

use self::index::Index;
use self::pool::Pool;
use crate::outline::Outlines;
use crate::words::written;
use crate::{Dossier, Mishap, Report, Search};

/// Renders a page that needs no other file and no network.
pub fn html(dossier: &Dossier) -> String {
    let mut page = Page { outlines: Outlines::new(dossier.compares_all), ..Page::default() };
    dossier.results.iter().enumerate().for_each(|(order, report)| page.add(order, report));
    page.html(&dossier.searches, &dossier.mishaps)
}

/// The same page, made from one result at a time, so that they need not all be in memory.
#[derive(Default)]
pub struct Page {
    outlines: Outlines,
    index: Index,
    pool: Pool,
}

impl Page {
    /// Takes what it needs of a result. Among equal scores, the lower `order` ranks first.
    pub fn add(&mut self, order: usize, report: &Report) {
        let (place, compared) = (self.outlines.all.len(), self.outlines.add(order, report));
        self.index.add(report, &self.outlines.all[place], compared, &mut self.pool);
    }

    /// Its results as [`ranking`](crate::ranking) renders them.
    pub fn ranking(&self, mishaps: &[Mishap]) -> String {
        crate::text::ranking_of(&self.outlines, mishaps)
    }

    /// Renders it.
    pub fn html(self, searches: &[Search], mishaps: &[Mishap]) -> String {
        let Self { outlines, index, mut pool } = self;
        let ranking = outlines.ranking_by_modern();
        let rows = Vec::from_iter(ranking.iter().map(|at| (index.name(*at), &outlines.all[*at])));
        let (style, script) = (assets::style(), assets::script());
        format!(
            include_str!("../../assets/page.html"),
            title = overview::plain(&overview::title(&outlines.all, searches)),
            version = env!("CARGO_PKG_VERSION"),
            overview = written(|out| overview::write(out, &rows, searches, mishaps)),
            index = pool::embeddable(index.data(&ranking, searches, &mut pool)),
            pool = pool.lines(),
            style_hash = assets::hash(&style),
            script_hash = assets::hash(&script),
            style = style,
            script = script,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_end_an_element() {
        let report = Report::new("</script><!--<b>\0\u{202e}", "xterm");
        let page = html(&Dossier { results: vec![report.clone(), report], ..Dossier::default() });
        let scripts = |page: &str| page.matches("</script>").count();
        assert_eq!(scripts(&page), scripts(&html(&Dossier::default())));
        assert!(!page.contains("<!--") && !page.contains(['\0', '\u{202e}']));
    }
}
