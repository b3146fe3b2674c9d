//! Answers a query from the entries of the list.

use std::{
    collections::{BTreeSet, HashMap, HashSet},
    sync::{Arc, OnceLock},
};

use super::{
    entry::{Entry, Group, SearchableEntry},
    groups::{self, Groups},
    likeness,
    query::{Page, Query},
};
use crate::{Mode, base::names};

/// Every entry, in the order of a picker. An entry is known by its place here.
#[derive(Default)]
pub(super) struct List {
    entries: Vec<Arc<SearchableEntry>>,
    groups: OnceLock<Groups>,
}

/// The matches that are one theme, with the best first.
struct MatchedGroup {
    leader: usize,
    places: Vec<usize>,
}

/// One row of the answer.
#[derive(Clone, Copy)]
enum Row<'a> {
    Single(usize),
    Head(&'a MatchedGroup),
    Member(&'a MatchedGroup, usize),
}

impl Row<'_> {
    fn place(self) -> usize {
        match self {
            Row::Single(place) | Row::Member(_, place) => place,
            Row::Head(group) => group.places[0],
        }
    }
}

impl List {
    pub fn new(entries: Vec<Arc<SearchableEntry>>) -> List {
        List { entries, groups: OnceLock::new() }
    }

    pub fn answer(&self, query: &Query) -> Page {
        let mut matches = self.matches(query);
        if let Some(id) = &query.similar_to {
            matches = self.nearest_first(&matches, id, query.mode);
        }
        if query.grouped {
            let groups = self.gather(&matches);
            return self.page(&self.rows_of_groups(&groups, &query.opened), query);
        }
        let rows: Vec<Row<'_>> = matches.into_iter().map(Row::Single).collect();
        self.page(&rows, query)
    }

    fn groups(&self) -> &Groups {
        self.groups.get_or_init(|| Groups::of(&self.entries))
    }

    fn id_at(&self, place: usize) -> &str {
        &self.entries[place].entry.id
    }

    fn place_of(&self, id: &str) -> Option<usize> {
        self.entries.iter().position(|searchable| searchable.entry.id == id)
    }

    /// The matching entries in the order of `ids`, or else with the closest first.
    fn matches(&self, query: &Query) -> Vec<usize> {
        let search = names::key(query.search.as_deref().unwrap_or_default());
        let wanted_order = query.ids.as_deref().map(first_places);
        let mut matches = Vec::new();
        for (place, searchable) in self.entries.iter().enumerate() {
            if !query.accepts(&searchable.entry) {
                continue;
            }
            let order = match &wanted_order {
                Some(wanted) => wanted.get(searchable.entry.id.as_str()).copied(),
                None => Some(0),
            };
            let Some(order) = order else { continue };
            let Some(distance) = searchable.distance_from(&search) else { continue };
            matches.push((order, distance, place));
        }
        matches.sort_unstable();
        matches.into_iter().map(|(_, _, place)| place).collect()
    }

    /// The matches that work, by their likeness to a theme. Its copies are left out, under whatever name.
    fn nearest_first(&self, matches: &[usize], id: &str, mode: Option<Mode>) -> Vec<usize> {
        let Some(model) = self.place_of(id) else { return Vec::new() };
        let wanted = self.entries[model].colors_in(mode);
        let groups = self.groups();
        let mut copies = HashSet::from([groups.leader_of(model)]);
        let mut differences = Vec::new();
        for &place in matches {
            let candidate = &self.entries[place];
            if !candidate.entry.ok {
                continue;
            }
            let difference = likeness::difference(wanted, candidate.colors_in(mode.or(Some(wanted.mode))));
            if difference == 0.0 {
                copies.insert(groups.leader_of(place));
            }
            differences.push((difference, place));
        }
        differences.retain(|&(_, place)| !copies.contains(&groups.leader_of(place)));
        differences.sort_by(|a, b| a.0.total_cmp(&b.0));
        differences.into_iter().map(|(_, place)| place).collect()
    }

    /// Each group stands where its first match stood.
    fn gather(&self, matches: &[usize]) -> Vec<MatchedGroup> {
        let groups = self.groups();
        let mut gathered: Vec<MatchedGroup> = Vec::new();
        let mut index_by_leader = vec![None; self.entries.len()];
        for &place in matches {
            let leader = groups.leader_of(place);
            let index = *index_by_leader[leader].get_or_insert(gathered.len());
            if index == gathered.len() {
                gathered.push(MatchedGroup { leader, places: Vec::new() });
            }
            gathered[index].places.push(place);
        }
        for group in &mut gathered {
            group.places.sort_by_key(|&place| groups::rank(&self.entries, place));
        }
        gathered
    }

    fn rows_of_groups<'a>(&self, groups: &'a [MatchedGroup], opened: &[String]) -> Vec<Row<'a>> {
        let opened: HashSet<&str> = opened.iter().map(String::as_str).collect();
        let mut rows = Vec::new();
        for group in groups {
            if let [only] = group.places[..] {
                rows.push(Row::Single(only));
                continue;
            }
            rows.push(Row::Head(group));
            if opened.contains(self.id_at(group.leader)) {
                rows.extend(group.places[1..].iter().map(|&place| Row::Member(group, place)));
            }
        }
        rows
    }

    fn page(&self, rows: &[Row<'_>], query: &Query) -> Page {
        let shown = rows.iter().skip(query.offset.unwrap_or(0)).take(query.limit.unwrap_or(usize::MAX));
        let formats: BTreeSet<&str> = self.entries.iter().map(|searchable| searchable.entry.format).collect();
        Page {
            themes: shown.map(|&row| self.entry_of(row)).collect(),
            total: rows.len(),
            position: query.locate.as_ref().and_then(|id| self.position_of(id, rows)),
            formats: formats.into_iter().collect(),
        }
    }

    /// The theme's own row, or else the row that it is hidden under.
    fn position_of(&self, id: &str, rows: &[Row<'_>]) -> Option<usize> {
        let place = self.place_of(id)?;
        if let Some(own) = rows.iter().position(|row| row.place() == place) {
            return Some(own);
        }
        rows.iter().position(|row| matches!(row, Row::Head(group) if group.places.contains(&place)))
    }

    fn entry_of(&self, row: Row<'_>) -> Entry {
        let mut entry = self.entries[row.place()].entry.clone();
        let (group, others) = match row {
            Row::Single(_) => return entry,
            Row::Head(group) => (group, &group.places[1..]),
            Row::Member(group, _) => (group, &[][..]),
        };
        entry.group = Some(Box::new(Group {
            id: self.id_at(group.leader).to_owned(),
            size: group.places.len(),
            is_member: matches!(row, Row::Member(..)),
            members: others.iter().map(|&place| self.id_at(place).to_owned()).collect(),
        }));
        entry
    }
}

/// Where each id first appears.
fn first_places(ids: &[String]) -> HashMap<&str, usize> {
    let mut places = HashMap::new();
    for (place, id) in ids.iter().enumerate() {
        places.entry(id.as_str()).or_insert(place);
    }
    places
}
