//! Gates → ROBDD in biodivine-lib-bdd and in OxiDD, by the same sequence of operations.
//!
//! Both are bare, on one thread and with no complement edges. Making the variables and OxiDD's
//! manager is not timed, nor is dropping the results.

use anyhow::{Result, ensure};
use biodivine_lib_bdd::{Bdd, BddVariableSet};
use cpu_time::ProcessTime;
use oxidd::bdd::BDDFunction;
use oxidd::{BooleanFunction, Function, Manager, ManagerRef};

const RUNS: usize = 15;

/// So many that OxiDD never collects garbage.
const VERTICES: usize = 1 << 25;

/// The entries of OxiDD's cache. On most of these functions a larger one makes it slower.
const CACHE: usize = 1 << 14;

/// A Markdown table of the least processor times, from runs that take turns.
pub fn table() -> Result<String> {
    let mut table = String::from(
        "| Function | Vertices | biodivine, ms | OxiDD, ms | biodivine ÷ OxiDD |\n\
         |---|--:|--:|--:|--:|",
    );
    for (ours, theirs) in cases::<Bdd>().iter().zip(&cases::<BDDFunction>()) {
        let (name, mut vertices, mut least) = (ours.0, 0, [f64::MAX; 2]);
        for _ in 0..RUNS {
            let [(sizes, biodivine), (other_sizes, oxidd)] = [run(ours), run(theirs)];
            ensure!(sizes == other_sizes, "{name}: the vertex counts differ");
            vertices = sizes.iter().sum();
            least = [least[0].min(biodivine), least[1].min(oxidd)];
        }
        let ([biodivine, oxidd], ratio) = (least, least[0] / least[1]);
        table += &format!("\n| {name} | {vertices} | {biodivine:.1} | {oxidd:.1} | {ratio:.2} |");
    }
    Ok(table)
}

/// The vertices of each output by itself, terminals included, and the time.
fn run<F: Package>(&(_, k, build): &Case<F>) -> (Vec<usize>, f64) {
    let variables = F::variables(k);
    let start = ProcessTime::now();
    let outputs = build(&variables);
    let time = start.elapsed();
    (outputs.iter().map(F::vertices).collect(), time.as_secs_f64() * 1e3)
}

/// A name, the number of variables, and what makes the outputs of them.
type Case<F> = (&'static str, u16, fn(&[F]) -> Vec<F>);

fn cases<F: Package>() -> [Case<F>; 5] {
    [
        ("10 queens", 100, |x| vec![queens(x)]),
        ("Parity of 4,096", 4096, |x| vec![in_rounds(x.to_vec(), F::xor)]),
        ("16-bit equality, bad order", 32, |x| vec![equality(x)]),
        ("128-bit adder, interleaved", 256, adder),
        ("10×10 multiplier, bit 9", 20, |x| vec![middle_bit(x)]),
    ]
}

/// Pairs neighbours round by round, as `src/input/package` does.
fn in_rounds<F: Package>(mut operands: Vec<F>, operator: fn(&F, &F) -> F) -> F {
    while operands.len() > 1 {
        let mut rest = operands.into_iter();
        let pairs = std::iter::from_fn(|| match (rest.next()?, rest.next()) {
            (left, Some(right)) => Some(operator(&left, &right)),
            (last, None) => Some(last),
        });
        operands = pairs.collect();
    }
    operands.remove(0)
}

/// A clause for each row and for each pair of squares that attack, in the order of their top levels.
fn queens<F: Package>(squares: &[F]) -> F {
    let (n, mut clauses) = (squares.len().isqrt(), Vec::new());
    let empty: Vec<_> = squares.iter().map(F::not).collect();
    for a in 0..n * n {
        if a % n == 0 {
            clauses.push(in_rounds(squares[a..a + n].to_vec(), F::or));
        }
        for b in a + 1..n * n {
            let (down, across) = (b / n - a / n, (b % n).abs_diff(a % n));
            if down == 0 || across == 0 || down == across {
                clauses.push(empty[a].or(&empty[b]));
            }
        }
    }
    in_rounds(clauses, F::and)
}

/// All of one number lies above the other.
fn equality<F: Package>(variables: &[F]) -> F {
    let (a, b) = variables.split_at(variables.len() / 2);
    in_rounds(a.iter().zip(b).map(|(a, b)| a.xor(&b.not())).collect(), F::and)
}

/// The highest bits are on top.
fn adder<F: Package>(variables: &[F]) -> Vec<F> {
    add(variables.rchunks(2).map(|pair| (pair[0].clone(), pair[1].clone())))
}

/// Shifts and adds, as far as bit n − 1. One factor lies above the other, its lowest bit on top.
fn middle_bit<F: Package>(variables: &[F]) -> F {
    let (a, b) = variables.split_at(variables.len() / 2);
    let mut sum: Vec<_> = a.iter().map(|a| a.and(&b[0])).collect();
    for b in &b[1..] {
        let mut bits: Vec<_> = sum.drain(1..).zip(a).map(|(bit, a)| (bit, a.and(b))).collect();
        let (last, product) = bits.pop().expect("a bit is left for each row");
        // The carry into the last column is wanted, but not the one out of it.
        sum = add(bits.into_iter());
        let operands = [last, product].into_iter().chain(sum.pop()).collect();
        sum.push(in_rounds(operands, F::xor));
    }
    sum.remove(0)
}

/// A ripple-carry adder, from the lowest bits. The last output is the carry.
fn add<F: Package>(bits: impl Iterator<Item = (F, F)>) -> Vec<F> {
    let mut sum: Vec<F> = Vec::new();
    for (a, b) in bits {
        let (either, both) = (a.xor(&b), a.and(&b));
        match sum.pop() {
            Some(carry) => sum.extend([either.xor(&carry), both.or(&either.and(&carry))]),
            None => sum.extend([either, both]),
        }
    }
    sum
}

trait Package: Clone {
    fn variables(k: u16) -> Vec<Self>;
    fn not(&self) -> Self;
    fn and(&self, other: &Self) -> Self;
    fn or(&self, other: &Self) -> Self;
    fn xor(&self, other: &Self) -> Self;
    fn vertices(&self) -> usize;
}

impl Package for Bdd {
    fn variables(k: u16) -> Vec<Self> {
        let set = BddVariableSet::new_anonymous(k);
        set.variables().into_iter().map(|variable| set.mk_var(variable)).collect()
    }
    fn not(&self) -> Self {
        Bdd::not(self)
    }
    fn and(&self, other: &Self) -> Self {
        Bdd::and(self, other)
    }
    fn or(&self, other: &Self) -> Self {
        Bdd::or(self, other)
    }
    fn xor(&self, other: &Self) -> Self {
        Bdd::xor(self, other)
    }
    fn vertices(&self) -> usize {
        self.size()
    }
}

const ROOM: &str = "OxiDD has room for every vertex";

impl Package for BDDFunction {
    fn variables(k: u16) -> Vec<Self> {
        oxidd::bdd::new_manager(VERTICES, CACHE, 1).with_manager_exclusive(|manager| {
            let variables = manager.add_vars(k.into());
            variables.map(|variable| Self::var(manager, variable).expect(ROOM)).collect()
        })
    }
    fn not(&self) -> Self {
        BooleanFunction::not(self).expect(ROOM)
    }
    fn and(&self, other: &Self) -> Self {
        BooleanFunction::and(self, other).expect(ROOM)
    }
    fn or(&self, other: &Self) -> Self {
        BooleanFunction::or(self, other).expect(ROOM)
    }
    fn xor(&self, other: &Self) -> Self {
        BooleanFunction::xor(self, other).expect(ROOM)
    }
    fn vertices(&self) -> usize {
        self.node_count()
    }
}
