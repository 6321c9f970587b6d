//! The edges of the roots and then of each level. One walk serves the writer and the reader, whose
//! source is an empty graph.

use super::kinds::{GUESSES, Kind, Kinds, Question};
use crate::graph::{Graph, Signal};
use crate::pack::channel::{Channel, Numbers};
use crate::tuned::mixing::Counter;

/// The index of a vertex that has not been mentioned.
const NEW: u32 = u32::MAX;

/// How many vertices are brought into the cache at once.
const FETCHED: usize = 128;

/// A vertex, by its level and its order of first mention there. The constant is on level k.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Place {
    pub level: u16,
    pub index: u32,
}

/// A vertex stands for the function that the first edge to it wants, so that edge is not negated.
#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub to: Place,
    pub is_negated: bool,
}

/// The 0-edge and the 1-edge of each vertex of a level.
pub(super) type Row = Vec<[Edge; 2]>;

/// A vertex that has been mentioned, and whose own edges are still to come.
#[derive(Clone, Copy)]
struct Waiting {
    /// What it is in the writer's graph.
    source: Signal,
    /// The old vertex that was named next, the last time that this one was.
    follower: Place,
    /// How often it has been named again, up to 3.
    repeats: u8,
}

#[derive(Clone, Default)]
struct Level {
    waiting: Vec<Waiting>,
    /// The index of the last old vertex to be named here.
    last_named: u32,
}

/// What is learnt apart for the 0-edges and the 1-edges.
#[derive(Default)]
struct Side {
    last_old: Place,
    /// Each for new vertices and for old: whether a far level is one of the last two, and how far.
    is_recent: [[Counter; 2]; 2],
    distances: [Numbers; 2],
    /// By the logarithm of the row's width. LLVM takes minutes over zeroing these as an array.
    indices: Vec<Numbers>,
}

impl Side {
    fn index_model(&mut self, width: usize) -> &mut Numbers {
        let logarithm = width.ilog2() as usize;
        if self.indices.len() <= logarithm {
            self.indices.resize_with(logarithm + 1, Numbers::default);
        }
        &mut self.indices[logarithm]
    }
}

pub(super) struct Walk<'a, 'b> {
    channel: &'a mut Channel<'b>,
    source: &'a Graph,
    /// By node of the source.
    indices: Vec<u32>,
    levels: Vec<Level>,
    kinds: Kinds,
    sides: [Side; 2],
    /// The last two levels that edges skipped to.
    far_levels: [u16; 2],
}

impl<'a, 'b> Walk<'a, 'b> {
    pub fn new(channel: &'a mut Channel<'b>, source: &'a Graph, k: usize) -> Self {
        Self {
            channel,
            source,
            indices: vec![NEW; source.vertices().len() + 1],
            levels: vec![Level::default(); k],
            kinds: Kinds::new(),
            sides: Default::default(),
            far_levels: [0; 2],
        }
    }

    /// The roots, and the row of each level.
    pub fn run(mut self, roots: usize) -> Option<(Vec<Edge>, Vec<Row>)> {
        let root = |at| {
            self.channel.pay()?;
            self.edge(self.source.roots.get(at).copied().unwrap_or(Signal::FALSE), 0, 0, 0)
        };
        let roots = (0..roots).map(root).collect::<Option<_>>()?;
        Some((roots, (0..self.k()).map(|level| self.row(level)).collect::<Option<_>>()?))
    }

    fn row(&mut self, level: u16) -> Option<Row> {
        let waiting = std::mem::take(&mut self.levels[usize::from(level)].waiting);
        let mut row = Vec::with_capacity(waiting.len());
        for (at, vertex) in waiting.iter().enumerate() {
            if at % FETCHED == 0 {
                self.fetch(&waiting[at..waiting.len().min(at + FETCHED)]);
            }
            let [zero, one] =
                self.source.vertex(vertex.source).map_or([Signal::FALSE; 2], |v| v.children);
            let [before, after] = [at, waiting.len() - 1 - at].map(|count| count.min(3) as u8);
            let standing = before << 4 | after << 2 | vertex.repeats;
            row.push([
                self.edge(zero, level + 1, 0, standing)?,
                self.edge(one, level + 1, 1, standing)?,
            ]);
        }
        Some(row)
    }

    /// Reads what the writer is about to need for the edges of these vertices. Here the misses of
    /// the cache overlap, and between the coder's decisions each would be waited for.
    fn fetch(&self, vertices: &[Waiting]) {
        let vertices = vertices.iter().filter_map(|vertex| self.source.vertex(vertex.source));
        let repeats = vertices.flat_map(|vertex| vertex.children).filter_map(|child| {
            let level = &self.levels[self.source.vertex(child)?.level as usize];
            Some(level.waiting.get(self.indices[child.node()] as usize)?.repeats)
        });
        std::hint::black_box(repeats.max());
    }

    /// An edge to the level `top` or below.
    #[inline]
    fn edge(&mut self, wanted: Signal, top: u16, side: usize, standing: u8) -> Option<Edge> {
        let level = self.source.vertex(wanted).map_or(self.k(), |vertex| vertex.level as u16);
        let target = Place { level, index: self.indices[wanted.node()] };
        self.kinds.begin(side, standing);
        let (to, is_negated, kind);
        if top == self.k() || self.ask(Question::IsConstant, level == self.k()) {
            to = Place { level: self.k(), index: 0 };
            is_negated = self.ask(Question::IsOne, wanted.is_negated());
            kind = Kind::Constant(is_negated);
        } else if self.ask(Question::IsNew, target.index == NEW) {
            self.channel.pay()?;
            let level = self.level(level, top, side, true);
            let waiting = &mut self.levels[usize::from(level)].waiting;
            (to, is_negated) = (Place { level, index: waiting.len() as u32 }, false);
            waiting.push(Waiting { source: wanted, follower: to, repeats: 0 });
            self.indices[wanted.node()] = to.index;
            kind = Kind::New { is_next: level == top };
        } else {
            let guess;
            (to, guess) = self.old(target, top, side)?;
            let vertex = self.waiting(to)?;
            vertex.repeats = (vertex.repeats + 1).min(3);
            let differs = vertex.source != wanted;
            is_negated = self.ask(Question::IsNegated, differs);
            kind = Kind::Old { guess };
        }
        self.kinds.end(kind);
        Some(Edge { to, is_negated })
    }

    /// A vertex that has been mentioned, and the guess that found it, if any did.
    fn old(&mut self, target: Place, top: u16, side: usize) -> Option<(Place, Option<usize>)> {
        let last = self.sides[side].last_old;
        let width = self.levels[usize::from(top)].waiting.len() as u32;
        let guesses: [_; GUESSES] = [
            Place { index: last.index + 1, ..last },
            self.waiting(last).map_or(last, |vertex| vertex.follower),
            last,
            Place { level: top, index: width.wrapping_sub(1) },
        ];
        let guess = (0..GUESSES).find(|&number| {
            let place = guesses[number];
            !guesses[..number].contains(&place)
                && self.waiting(place).is_some()
                && self.ask(Question::IsGuess(number), place == target)
        });
        let to = match guess {
            Some(number) => guesses[number],
            None => {
                let level = self.level(target.level, top, side, false);
                let Level { waiting, last_named } = &self.levels[usize::from(level)];
                let most = waiting.len().checked_sub(1)? as u32;
                let model = self.sides[side].index_model(waiting.len());
                Place { level, index: self.channel.near(target.index, *last_named, most, model) }
            }
        };
        self.levels[usize::from(to.level)].last_named = to.index;
        self.waiting(last).into_iter().for_each(|vertex| vertex.follower = to);
        self.sides[side].last_old = to;
        Some((to, guess))
    }

    /// A level from `top` to k − 1.
    fn level(&mut self, wanted: u16, top: u16, side: usize, is_new: bool) -> u16 {
        let question = if is_new { Question::NewIsNext } else { Question::OldIsNext };
        let lowest = self.k() - 1;
        if top == lowest || self.ask(question, wanted == top) {
            return top;
        }
        let Side { is_recent, distances, .. } = &mut self.sides[side];
        let mut recent = self.far_levels.into_iter().zip(&mut is_recent[usize::from(is_new)]);
        let found = recent.find_map(|(level, counter)| {
            (level > top && self.channel.coder.adaptive(level == wanted, counter)).then_some(level)
        });
        let level = found.unwrap_or_else(|| {
            let [beyond, most] = [wanted, lowest].map(|level| level.wrapping_sub(top + 1).into());
            top + 1 + self.channel.number(beyond, most, &mut distances[usize::from(is_new)]) as u16
        });
        if level != self.far_levels[0] {
            self.far_levels = [level, self.far_levels[0]];
        }
        level
    }

    fn k(&self) -> u16 {
        self.levels.len() as u16
    }

    #[inline]
    fn waiting(&mut self, Place { level, index }: Place) -> Option<&mut Waiting> {
        self.levels.get_mut(usize::from(level))?.waiting.get_mut(index as usize)
    }

    #[inline]
    fn ask(&mut self, question: Question, answer: bool) -> bool {
        self.kinds.ask(&mut self.channel.coder, question, answer)
    }
}
