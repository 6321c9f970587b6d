//! Making up names, telling them apart and cutting them short, for the readers, the views and the exports alike.

use hashbrown::HashSet;

/// x1, x2, … or the like.
pub(crate) fn numbered(stem: &str, count: usize) -> Vec<String> {
    (1..=count).map(|number| format!("{stem}{number}")).collect()
}

/// The first `most` characters, and a sign that there were more.
pub(crate) fn abridged(text: &str, most: usize) -> String {
    let mut characters = text.chars();
    let mut start: String = characters.by_ref().take(most).collect();
    start.extend(characters.next().map(|_| '…'));
    start
}

/// Adds its place to each name that comes again. Returns the first such name, as it was.
pub(crate) fn tell_apart(names: &mut [String]) -> Option<String> {
    let mut taken = HashSet::with_capacity(names.len());
    let repeats: Vec<_> = (0..names.len()).filter(|&at| !taken.insert(&*names[at])).collect();
    let first = names[*repeats.first()?].clone();
    let rename = |&at: &usize| {
        let mut name = format!("{}_{}", names[at], at + 1);
        while taken.contains(&*name) {
            name.push('_');
        }
        name
    };
    let renamed: Vec<_> = repeats.iter().map(rename).collect();
    drop(taken);
    repeats.into_iter().zip(renamed).for_each(|(at, name)| names[at] = name);
    Some(first)
}
