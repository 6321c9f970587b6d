//! All but the diagram: the names, ids and order of the variables, and the names of the outputs.
//! One function serves the writer and the reader, which gives it a blank.

use std::collections::VecDeque;

use super::channel::{Channel, Numbers};
use super::names::Names;
use crate::diagram::MAX_LEVELS;
use crate::graph::{Manager, SharedDiagram};
use crate::names::numbered;
use crate::tuned::mixing::Counter;

/// The most outputs, and the most names of variables outside the diagram. Each takes some 200 bytes
/// to unpack, and may cost a sixteenth of a bit.
pub(super) const MAX_LISTED: u32 = 1 << 20;

/// `None` past a limit on names.
pub(super) fn encode(shared: &SharedDiagram) -> Option<Vec<u8>> {
    let mut channel = Channel::writer();
    code(&mut channel, shared)?;
    Some(channel.coder.into_payload())
}

/// With an empty graph.
pub(super) fn decode(payload: &[u8]) -> Option<SharedDiagram> {
    let mut channel = Channel::reader(payload);
    code(&mut channel, &SharedDiagram::default()).filter(|_| channel.coder.is_at_end())
}

fn code(channel: &mut Channel<'_>, source: &SharedDiagram) -> Option<SharedDiagram> {
    let given = &source.manager;
    let mut count =
        |count: usize, most| channel.number(count as u32, most, &mut Numbers::default());
    let k = count(source.variables.len(), MAX_LEVELS as u32);
    let others = count(given.variable_count as usize - given.ids.len(), u32::MAX - k);
    let outputs = 1 + count(source.outputs.len().saturating_sub(1), u32::MAX - 1);
    let [
        is_dump,
        names_variables,
        names_others,
        names_roots,
        names_nodes,
        has_auxiliary,
        has_title,
    ] = [
        given.is_dump,
        given.names_variables,
        given.other_names.is_some(),
        given.names_roots,
        given.names_nodes,
        !given.auxiliary_ids.is_empty(),
        !given.title.is_empty(),
    ]
    .map(|flag| channel.flag(flag));
    let fits = outputs <= MAX_LISTED && (others <= MAX_LISTED || !names_others);
    (fits && (is_dump || others == 0)).then_some(())?;

    let given_levels = given.levels_by_id();
    let places = rising(channel, given.places.iter().copied(), k, others)?;
    let sorted_ids =
        rising(channel, given_levels.iter().map(|&level| given.ids[level]), k, others)?;
    let levels = permutation(channel, &given_levels, k)?;
    let mut ids = vec![0; k as usize];
    levels.iter().zip(sorted_ids).for_each(|(&level, id)| ids[level] = id);

    let (mut auxiliary_ids, mut model) = (Vec::new(), Numbers::default());
    for (level, &id) in ids.iter().enumerate().filter(|_| has_auxiliary) {
        let auxiliary = given.auxiliary_ids.get(level).copied().unwrap_or(0);
        auxiliary_ids.push(channel.near(auxiliary, id, u32::MAX, &mut model));
    }

    let mut names = Names::new([k, others, outputs].map(u64::from).iter().sum());
    let mut variables: Vec<_> = ids.iter().map(|id| format!("x{id}")).collect();
    if names_variables {
        // They are most alike in the order in which they were declared.
        let by_id = given_levels.iter().map(|&level| &source.variables[level]);
        let by_id = names.code(channel, by_id, k)?;
        levels.iter().zip(by_id).for_each(|(&level, name)| variables[level] = name);
    }
    let other_names = match names_others {
        true => Some(names.code(channel, given.other_names.iter().flatten(), others)?),
        false => None,
    };
    let outputs = match names_roots {
        true => names.code(channel, &source.outputs, outputs)?,
        false => (0..outputs)
            .try_for_each(|_| channel.pay())
            .map(|()| numbered("f", outputs as usize))?,
    };
    let title = names.code(channel, [&given.title], has_title.into())?.concat();

    let manager = Manager {
        is_dump,
        title,
        variable_count: k + others,
        ids,
        places,
        auxiliary_ids,
        other_names,
        names_variables,
        names_roots,
        // A dump cannot have names on its nodes that its header does not list.
        names_nodes: names_nodes && names_variables,
    };
    Some(SharedDiagram { variables, outputs, manager, ..SharedDiagram::default() })
}

/// `count` rising numbers from 0, which pass over at most `spare` others.
fn rising(
    channel: &mut Channel<'_>,
    mut source: impl Iterator<Item = u32>,
    count: u32,
    mut spare: u32,
) -> Option<Vec<u32>> {
    let (mut next, mut model) = (0, Numbers::default());
    let number = |_| {
        channel.pay()?;
        let gap = channel.number(source.next().map_or(0, |n| n - next), spare, &mut model);
        (spare, next) = (spare - gap, next + gap + 1);
        Some(next - 1)
    };
    (0..count).map(number).collect()
}

/// The numbers below `count` in some order. Each is given by its rank among those that are left,
/// and most orders make that rank move in steps that repeat.
fn permutation(channel: &mut Channel<'_>, source: &[usize], count: u32) -> Option<Vec<usize>> {
    let mut left: VecDeque<_> = (0..count).map(|number| number as u16).collect();
    let (mut ranks, mut hits) = ([0_u32; 4], 0);
    let (mut is_expected, mut model) = ([Counter::default(); 4], Numbers::default());
    let number = |at: usize| {
        let wanted = source.get(at).and_then(|&n| left.binary_search(&(n as u16)).ok());
        let (wanted, most) = (wanted.unwrap_or(0) as u32, left.len() as u32 - 1);
        // Looking two back serves for a run, and for two runs that take turns.
        let expected = (2 * ranks[1]).saturating_sub(ranks[3]).min(most);
        let is_hit = channel.coder.adaptive(wanted == expected, &mut is_expected[hits % 4]);
        let rank = match is_hit {
            true => expected,
            false => channel.near(wanted, ranks[0].min(most), most, &mut model),
        };
        (ranks, hits) = ([rank, ranks[0], ranks[1], ranks[2]], hits % 2 * 2 + usize::from(is_hit));
        left.remove(rank as usize).map(usize::from)
    };
    (0..count as usize).map(number).collect()
}
