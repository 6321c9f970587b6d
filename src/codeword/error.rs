use super::Field;

/// Where and why a codeword was refused.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("level {level}, field {field}, bit offset {offset}: {fault}")]
#[non_exhaustive]
pub struct CodewordError {
    /// The level being read.
    pub level: usize,
    /// The field being read. A fault of the finished level names its last field that has bits.
    pub field: Field,
    /// Where that field starts in the codeword, from 0; or where bits left over start.
    pub offset: usize,
    /// What is wrong.
    pub fault: CodewordFault,
}

impl CodewordError {
    /// A stable name for the cause.
    pub fn code(&self) -> &'static str {
        self.fault.code()
    }

    /// The place that the message names, which is the [`offset`](Self::offset).
    pub fn position(&self) -> Option<u64> {
        Some(self.offset as u64)
    }
}

/// The ways in which a codeword can be malformed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each message says what its variant and fields mean")]
pub enum CodewordFault {
    #[error("the codeword ends before this field does")]
    Truncated,
    #[error("the counts add up to more than the {length} entries of this level")]
    FrequencyOverrun { length: usize },
    #[error("there are counts for {found} of the {carried} carried symbols")]
    MissingFrequencies { carried: usize, found: usize },
    #[error("there are {found} distinct symbols, but blocks of this size take only {most} values")]
    TooManySymbols { most: usize, found: usize },
    #[error("the diagram has more than the limit of {limit} vertices and waypoints")]
    TooLarge { limit: usize },
    #[error("the last level has {found} terminals, not 2")]
    TerminalCount { found: usize },
    #[error("the number of Type II entries is {found}, but the counts call for {expected}")]
    TypeCount { expected: usize, found: usize },
    #[error("a power above {most} reaches past the terminals")]
    PowerTooLarge { most: usize },
    #[error("rank {rank} is out of range: the {total} arrangements are numbered from 0")]
    RankOutOfRange { rank: u64, total: u64 },
    #[error("the range-coded bits are not those of any arrangement")]
    NoSuchArrangement,
    #[error("the number of first appearances is {found}, but the counts call for {expected}")]
    FirstAppearanceCount { expected: usize, found: usize },
    #[error("a new symbol is repeated before its first appearance")]
    RepeatBeforeFirst,
    #[error("both edges of a vertex lead to the same vertex, so the diagram is not reduced")]
    EqualChildren,
    #[error("two vertices have the same edges, so the diagram is not reduced")]
    DuplicateVertex,
    #[error("the codeword is complete, but there are bits left over: {count}")]
    TrailingBits { count: usize },
}

impl CodewordFault {
    /// A stable name for the cause.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Truncated => "truncated-codeword",
            Self::FrequencyOverrun { .. } => "frequency-overrun",
            Self::MissingFrequencies { .. } => "missing-frequencies",
            Self::TooManySymbols { .. } => "too-many-symbols",
            Self::TooLarge { .. } => "too-many-vertices",
            Self::TerminalCount { .. } => "terminal-count",
            Self::TypeCount { .. } => "type-count",
            Self::PowerTooLarge { .. } => "power-too-large",
            Self::RankOutOfRange { .. } => "rank-out-of-range",
            Self::NoSuchArrangement => "no-such-arrangement",
            Self::FirstAppearanceCount { .. } => "first-appearance-count",
            Self::RepeatBeforeFirst => "repeat-before-first",
            Self::EqualChildren => "equal-children",
            Self::DuplicateVertex => "duplicate-vertex",
            Self::TrailingBits { .. } => "trailing-bits",
        }
    }
}
