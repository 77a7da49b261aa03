//! Where a hyperlink leads.

use super::store::Store;

static LINKS: Store<Link> = Store::new();

/// The target of a hyperlink.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Link {
    pub uri: String,
    /// As the program gave it; empty if it gave none.
    pub id: String,
}

impl Link {
    /// A link to a URI, with an id that may be empty.
    pub fn new(uri: impl Into<String>, id: impl Into<String>) -> Self {
        Self { uri: uri.into(), id: id.into() }
    }

    /// From 1; 0 stands for no link, and for one that there is no room to keep.
    pub(crate) fn number(self) -> u32 {
        let bytes = self.uri.len() + self.id.len();
        LINKS.number(self, bytes).map_or(0, |number| number + 1)
    }

    pub(crate) fn numbered(number: u32) -> Option<&'static Self> {
        LINKS.get(number.checked_sub(1)?)
    }
}
