//! From what was read to one graph of several outputs, by whichever route suits the source.

use super::arrange;
use super::error::Fault;
use super::function::{Body, Function, Netlist};
use super::package::{self, MAX_VERTICES};
use super::reading::Reading;
use super::spelling::quote;
use super::{Input, InputError, Kind, Options, Source};
use crate::diagram::{MAX_LEVELS, MAX_SIZE};
use crate::graph::{Builder, Graph, Manager, Rows, SharedDiagram, Signal, TooLarge, sift};
use crate::{Diagram, MAX_VARIABLES};

/// Strings are quicker than a BDD package, up to this many bits for all the outputs together.
const MOST_STRING_BITS: u64 = 1 << 31;

/// Each output that becomes a string also takes a pass over the gates.
const MOST_STRINGS: usize = 1 << 10;

/// The most rows times gates in all those passes: what one output may take, 32 times over.
const MOST_GATE_ROWS: u64 = 1 << 42;

pub(super) struct Shared {
    /// With no bits.
    pub input: Input,
    /// Reduced.
    pub graph: Graph,
    manager: Manager,
}

/// All the outputs of `source`, or the one that the options name, and what else was read.
pub(crate) fn all_outputs(
    source: &Source<'_>,
    options: &Options,
) -> Result<(SharedDiagram, Input), InputError> {
    let (kind, reading) = source.read(options)?;
    share(reading, kind, options).map_err(|fault| source.error(fault))
}

fn share(reading: Reading, kind: Kind, options: &Options) -> Result<(SharedDiagram, Input), Fault> {
    let function = &reading.function;
    let (own_order, mut notes) = (function.variables.clone(), function.notes.clone());
    let mut chosen: Vec<_> = match options.output {
        Some(_) => vec![reading.choose_output(options)?],
        None => (0..function.outputs.len()).collect(),
    };
    // A memory image, or lines of digits, also offer all their bits as one longer string.
    if let (Body::Table(columns), &[first, .., last]) = (&function.body, &chosen[..])
        && columns[first].bits.len() != columns[last].bits.len()
    {
        let name = quote(&function.outputs[last]);
        notes.push(format!("The output {name} is left out, since the others hold its bits."));
        chosen.pop();
    }
    let outputs = chosen.iter().map(|&index| function.outputs[index].clone()).collect();
    if let Body::Diagram(dump) = &function.body {
        notes.extend(dump.unkept.map(String::from));
    }
    let input = Input { kind, own_order, notes, ..Input::default() };

    let is_suited = suits_strings(function, chosen.len(), options);
    let shared = match is_suited.then(|| by_strings(&reading, &input, &chosen, options)) {
        Some(outcome) if !outcome.as_ref().is_err_and(Fault::is_past_a_string) => outcome?,
        _ => without_strings(reading, input, &chosen, options)?,
    };
    let Shared { input, graph, manager } = shared;
    Ok((SharedDiagram { variables: input.variables.clone(), outputs, graph, manager }, input))
}

/// Whether so many `outputs` of the function are best made into strings first.
fn suits_strings(function: &Function, outputs: usize, options: &Options) -> bool {
    let k = function.variables.len();
    let gates = match &function.body {
        Body::Table(_) => return true,
        _ if k > MAX_VARIABLES => return false,
        _ if !options.flips.is_empty() => return true,
        Body::Diagram(_) => return false,
        Body::Netlist(netlist) if outputs > 1 => netlist.nodes().len() as u64,
        Body::Netlist(_) | Body::Cubes(_) => 0,
    };
    let rows = (outputs as u64) << k;
    outputs <= MOST_STRINGS && rows <= MOST_STRING_BITS && rows * gates <= MOST_GATE_ROWS
}

fn by_strings(
    reading: &Reading,
    blank: &Input,
    outputs: &[usize],
    options: &Options,
) -> Result<Shared, Fault> {
    let (mut builder, mut roots, mut input) = (Builder::default(), Vec::new(), blank.clone());
    for &output in outputs {
        let bits = reading.bits(output, options)?;
        if bits.is_empty() {
            return Err(Fault::new("empty", "there is no function: the input is empty"));
        }
        input = arrange::arrange(Input { bits, ..blank.clone() }, options)?;
        arrange::pad_with_note(&mut input);
        let diagram = Diagram::new(&std::mem::take(&mut input.bits));
        roots.push(
            builder.diagram(&diagram.expect("the readers bound a string"), input.variables.len()),
        );
        if builder.vertex_count() > MAX_SIZE {
            return Err(too_large(
                &format!("the outputs have over 2^{} vertices", MAX_SIZE.ilog2()),
                options,
            ));
        }
    }
    let order = arrange::order(&input, options)?;
    let (graph, order) = improved(builder.finish(roots), order, options)?;
    Ok(Shared::new(input, graph, &order, &reading.function.body))
}

/// `input` tells what was read, but for its bits and their order.
pub(super) fn without_strings(
    mut reading: Reading,
    input: Input,
    outputs: &[usize],
    options: &Options,
) -> Result<Shared, Fault> {
    let k = input.own_order.len();
    if k > MAX_LEVELS {
        let message = format!("there are {k} variables, and the limit is {MAX_LEVELS}");
        return Err(Fault::new("too-many-variables", message));
    } else if !options.flips.is_empty() {
        return Err(Fault::new("bad-flip", "no row can be flipped, as the string does not fit"));
    }
    let order = arrange::order(&input, options)?;
    let (graph, order) = match &mut reading.function.body {
        Body::Table(_) => return Err(Fault::new("too-long", "the table does not fit a string")),
        Body::Diagram(dump) => {
            let graph = dump.graph.reduced(outputs.iter().map(|&output| dump.graph.roots[output]));
            dump.graph = Graph::default();
            improved(reordered(graph, &order)?, order, options)?
        }
        Body::Netlist(netlist) => {
            netlist.outputs = outputs.iter().map(|&output| netlist.outputs[output]).collect();
            by_gates(netlist, order, options)?
        }
        Body::Cubes(cubes) => {
            let netlist = cubes.netlist(k, outputs, options.dont_care)?;
            let (mut graph, order) = by_gates(&netlist, order, options)?;
            let checks = graph.roots.split_off(outputs.len());
            for (&output, &[conflict, unknown]) in outputs.iter().zip(checks.as_chunks().0) {
                if let Some(path) = graph.paths(conflict).next() {
                    let named =
                        |(level, value): (usize, _)| (&input.own_order[order[level]], value);
                    return Err(super::function::conflict(path.into_iter().map(named)));
                } else if unknown != Signal::FALSE {
                    return Err(reading.refuse_dont_cares(output));
                }
            }
            (graph, order)
        }
    };
    Ok(Shared::new(input, graph, &order, &reading.function.body))
}

impl Shared {
    fn new(mut input: Input, graph: Graph, order: &[usize], body: &Body) -> Self {
        input.variables = order.iter().map(|&index| input.own_order[index].clone()).collect();
        let manager = match body {
            Body::Diagram(dump) => dump.manager.reordered(order),
            _ => Manager::of_order(order),
        };
        Self { input, graph, manager }
    }
}

/// A graph, and the variable on each of its levels.
type Ordered = (Graph, Vec<usize>);

fn by_gates(netlist: &Netlist, mut order: Vec<usize>, options: &Options) -> Result<Ordered, Fault> {
    if options.find_order {
        order = package::find_order(netlist, &order);
    }
    let graph = package::build(netlist, &order, MAX_VERTICES).map_err(|_| {
        let size = format!(
            "the diagram needs over 2^{} vertices or too much time to build",
            MAX_VERTICES.ilog2()
        );
        too_large(&size, options)
    })?;
    Ok((graph, order))
}

/// Sifts the graph, if the options ask for that.
fn improved(graph: Graph, order: Vec<usize>, options: &Options) -> Result<Ordered, Fault> {
    if !options.find_order {
        return Ok((graph, order));
    }
    let (levels, _) = sift(Rows::new(&graph, order.len()).map_err(too_large_to_reorder)?);
    Ok((reordered(graph, &levels)?, levels.iter().map(|&level| order[level]).collect()))
}

fn reordered(graph: Graph, levels: &[usize]) -> Result<Graph, Fault> {
    if levels.is_sorted() {
        return Ok(graph);
    }
    let mut rows = Rows::new(&graph, levels.len()).map_err(too_large_to_reorder)?;
    rows.reorder(levels).map_err(too_large_to_reorder)?;
    Ok(rows.to_graph())
}

fn too_large_to_reorder(_: TooLarge) -> Fault {
    let message = format!(
        "changing the order needs over 2^{} vertices and waypoints or too much time; \
        keep the diagram's own order",
        MAX_SIZE.ilog2()
    );
    Fault::new("too-large-to-reorder", message)
}

pub(super) fn too_large(size: &str, options: &Options) -> Fault {
    let message = match options.find_order {
        true => format!(
            "in every order that was tried, {size}; give an order of your own, or take a smaller \
            part. Some functions, such as multipliers, have no good order"
        ),
        false => format!("in this order, {size}; another order may need far fewer"),
    };
    Fault::new("too-many-vertices", message)
}
