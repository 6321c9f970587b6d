//! Truth table → ROBDD in two general BDD packages, each used as well as it allows.
//!
//! Both build bottom up, one vertex to a step, and never one minterm at a time. Both look the
//! lowest three levels up in a table of the 256 functions of a byte, which spares them 7 steps in 8.

use anyhow::Result;
use bddzip::Bits;
use biodivine_lib_bdd::{Bdd, BddVariableSet};
use oxidd::bdd::{BDDFunction, BDDManagerRef};
use oxidd::{BooleanFunction, Function, Manager, ManagerRef};
use oxidd_core::DiagramRules;

/// Shannon expansion over `table`. `join` makes the vertex on a level, from 0, with two children.
fn bottom_up<T: Clone>(table: &Bits, constants: [T; 2], join: impl Fn(usize, &T, &T) -> T) -> T {
    let k = table.len().ilog2() as usize;
    let of_byte = (k - 3..k).rev().fold(constants.to_vec(), |below, level| {
        let pairs = below.iter().flat_map(|zero| below.iter().map(move |one| (zero, one)));
        pairs.map(|(zero, one)| join(level, zero, one)).collect()
    });
    let lowest = |pair: &[u8]| join(k - 4, &of_byte[pair[0] as usize], &of_byte[pair[1] as usize]);
    let mut layer: Vec<_> = table.as_bytes().chunks(2).map(lowest).collect();
    for level in (0..k - 4).rev() {
        layer = layer.chunks(2).map(|pair| join(level, &pair[0], &pair[1])).collect();
    }
    layer.remove(0)
}

/// Its diagrams share nothing, so `if_then_else` is its way to make a vertex.
pub fn biodivine(table: &Bits) -> Bdd {
    let set = BddVariableSet::new_anonymous(table.len().ilog2() as u16);
    let tests: Vec<_> = set.variables().into_iter().map(|variable| set.mk_var(variable)).collect();
    bottom_up(table, [set.mk_false(), set.mk_true()], |level, zero, one| match zero == one {
        true => zero.clone(),
        false => Bdd::if_then_else(&tests[level], one, zero),
    })
}

/// A fresh manager, which is made outside the timed part.
pub struct Oxidd<'a> {
    table: &'a Bits,
    manager: BDDManagerRef,
}

impl<'a> Oxidd<'a> {
    pub fn new(table: &'a Bits) -> Self {
        let manager = oxidd::bdd::new_manager(table.len() / 4, 1024, 1);
        manager.with_manager_exclusive(|manager| manager.add_vars(table.len().ilog2()));
        Self { table, manager }
    }

    /// Puts each vertex straight into the unique table, with no `apply` and no cache.
    pub fn build(&self) -> Option<BDDFunction> {
        self.manager.with_manager_shared(|manager| {
            let constants = [BDDFunction::f(manager), BDDFunction::t(manager)].map(Some);
            bottom_up(self.table, constants, |level, zero, one| {
                let children = [one.as_ref()?, zero.as_ref()?];
                let edges = children.map(|child| manager.clone_edge(child.as_edge(manager)));
                Some(BDDFunction::from_edge(manager, insert(manager, level as u32, edges)?))
            })
        })
    }

    pub fn vertex_count(&self) -> Result<usize> {
        self.build().map(|root| root.node_count()).ok_or(anyhow::anyhow!("OxiDD ran out of nodes"))
    }
}

type Edge<M> = oxidd_core::util::Own<<M as Manager>::Edge>;

fn insert<M: Manager>(manager: &M, level: u32, children: [Edge<M>; 2]) -> Option<Edge<M>> {
    M::Rules::reduce(manager, level, children).then_insert(manager, level).ok()
}
