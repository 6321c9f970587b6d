//! Nets that are defined in any order, and their sorting into a netlist.

use std::hash::Hash;
use std::ops::Range;

use hashbrown::HashMap;

use super::source::Source;
use crate::graph::Signal;
use crate::input::error::Fault;
use crate::input::function::{Body, Function, Netlist};

/// A net's definition is a list of these, in postfix order.
#[derive(Clone, Copy)]
pub(super) enum Step {
    Constant(bool),
    Net(NetId),
    Not,
    And,
    Or,
}

pub(super) type NetId = u32;

/// `K` is what the format knows a net by.
pub(super) struct Wiring<'a, K> {
    source: Source<'a>,
    ids: HashMap<K, NetId>,
    nets: Vec<Net<'a>>,
    steps: Vec<Step>,
    /// Where the steps of the next definition start.
    start: u32,
    netlist: Netlist,
    inputs: Vec<NetId>,
    outputs: Vec<NetId>,
}

struct Net<'a> {
    /// Its first mention in the text.
    name: &'a str,
    state: State,
}

#[derive(Clone)]
enum State {
    Undefined,
    Defined(Range<u32>),
    /// Waits for the nets that it reads.
    Open,
    Built(Signal),
}

impl<'a, K: Hash + Eq> Wiring<'a, K> {
    pub fn new(source: Source<'a>) -> Self {
        Self {
            source,
            ids: HashMap::new(),
            nets: Vec::new(),
            steps: Vec::new(),
            start: 0,
            netlist: Netlist::default(),
            inputs: Vec::new(),
            outputs: Vec::new(),
        }
    }

    pub fn net(&mut self, key: K, name: &'a str) -> NetId {
        *self.ids.entry(key).or_insert_with(|| {
            self.nets.push(Net { name, state: State::Undefined });
            self.nets.len() as NetId - 1
        })
    }

    pub fn input(&mut self, key: K, name: &'a str) -> Result<(), Fault> {
        let signal = self.netlist.variable(self.inputs.len());
        let net = self.settle(key, name, State::Built(signal))?;
        self.inputs.push(net);
        Ok(())
    }

    pub fn output(&mut self, key: K, name: &'a str) {
        let net = self.net(key, name);
        self.outputs.push(net);
    }

    pub fn push(&mut self, step: Step) {
        self.steps.push(step);
    }

    pub fn push_literal(&mut self, net: NetId, negated: bool) {
        self.push(Step::Net(net));
        self.steps.extend(negated.then_some(Step::Not));
    }

    /// Defines a net by the steps that were pushed since the last definition.
    pub fn define(&mut self, key: K, name: &'a str) -> Result<(), Fault> {
        let steps = self.start..self.steps.len() as u32;
        self.start = steps.end;
        self.settle(key, name, State::Defined(steps)).map(drop)
    }

    fn settle(&mut self, key: K, name: &'a str, state: State) -> Result<NetId, Fault> {
        let net = self.net(key, name);
        match std::mem::replace(&mut self.nets[net as usize].state, state) {
            State::Undefined => Ok(net),
            _ => Err(self.source.fault(name, "is an input already, or is defined a second time")),
        }
    }

    /// The function whose variables and outputs have the names of their nets.
    pub fn into_function(self, notes: Vec<String>) -> Result<Function, Fault> {
        let names =
            |nets: &[NetId]| nets.iter().map(|&id| self.nets[id as usize].name.into()).collect();
        let (variables, outputs) = (names(&self.inputs), names(&self.outputs));
        Ok(Function { variables, outputs, notes, body: Body::Netlist(self.into_netlist()?) })
    }

    /// Builds what the outputs need, depth first.
    pub fn into_netlist(self) -> Result<Netlist, Fault> {
        let Self { source, mut nets, steps, mut netlist, outputs, .. } = self;
        // The outputs are read like a definition of their own, which leaves them all on the stack.
        let outputs: Vec<_> = outputs.into_iter().map(Step::Net).collect();
        let mut current = outputs.iter();
        let (mut waiting, mut values) = (Vec::new(), Vec::<Signal>::new());
        loop {
            match (current.next(), &mut values[..]) {
                (Some(&Step::Constant(value)), _) => values.push(Signal::constant(value)),
                (Some(&Step::Net(id)), _) => {
                    let net = &mut nets[id as usize];
                    match net.state.clone() {
                        State::Built(signal) => values.push(signal),
                        State::Defined(Range { start, end }) => {
                            net.state = State::Open;
                            waiting.push((id, current));
                            current = steps[start as usize..end as usize].iter();
                        }
                        State::Open => return Err(source.fault(net.name, "depends on itself")),
                        State::Undefined => {
                            return Err(source.fault(net.name, "is neither an input nor defined"));
                        }
                    }
                }
                (Some(Step::Not), [.., top]) => *top = !*top,
                (Some(gate), [.., a, b]) => {
                    *a =
                        if let Step::And = gate { netlist.and(*a, *b) } else { netlist.or(*a, *b) };
                    values.pop();
                }
                (Some(_), _) => unreachable!("a reader puts a gate’s operands before it"),
                (None, built) => {
                    let (Some((id, reader)), Some(&signal)) = (waiting.pop(), built.last()) else {
                        netlist.outputs = values;
                        return Ok(netlist);
                    };
                    nets[id as usize].state = State::Built(signal);
                    current = reader;
                }
            }
        }
    }
}
