//! What is too large is refused with advice, in bounded memory.

use bddzip::export::FunctionFormat::{Csv, Dddmp, Pla, Sop, Svg};
use bddzip::input::parse;
use bddzip::{Code, decode, decode_function, encode_function, pack, unpack};

use crate::auto;
use crate::common::{equality, parity};

#[test]
fn a_bad_order_is_refused_in_bounded_memory() {
    let usage = allocation_counter::measure(|| {
        let error = encode_function(equality(64), &auto()).unwrap_err();
        assert_eq!(error.code(), "too-many-vertices");
        assert!(error.to_string().contains("another order"), "{error}");
    });
    assert!(usage.bytes_max < 512 << 20, "{} bytes", usage.bytes_max);
}

#[test]
fn waypoints_count_in_the_papers_code_alone() {
    // Each output is a variable, and has a waypoint on each level above it.
    let inputs: String = (0..9000).map(|i| format!(" v{i}")).collect();
    let wires = format!(".model wires\n.inputs{inputs}\n.outputs{inputs}\n.end\n");
    let error = pack(&wires, &auto(), Code::Paper).unwrap_err();
    assert_eq!(error.code(), "too-many-vertices");
    assert!(error.to_string().contains("the tuned code"), "{error}");
    assert!(pack(&wires, &auto(), Code::Tuned).unwrap().file.len() < 20_000);
}

/// The variables that choose an output make σ taller than any that `decode_function` takes.
#[test]
fn the_most_variables_leave_room_for_several_outputs() {
    let k = 65_535;
    let ids: String = (0..k).map(|id| format!(" {id}")).collect();
    let nodes: String = (1..=k).map(|n| format!("{} {1} {1} {n} -1\n", n + 1, k - n)).collect();
    let dump = format!(
        ".ver DDDMP-2.0\n.mode A\n.varinfo 0\n.nnodes {0}\n.nvars {k}\n.nsuppvars {k}\n.ids{ids}\n\
        .permids{ids}\n.nroots 3\n.rootids {0} -{k} 2\n.nodes\n1 T 1 0 0\n{nodes}.end\n",
        k + 1
    );
    for &code in Code::ALL {
        assert!(unpack(&pack(&dump, &auto(), code).unwrap().file, Dddmp, None).unwrap() == dump);
    }
}

#[test]
fn nothing_expands_a_string_that_does_not_fit() {
    let codeword = encode_function(parity(64), &auto()).unwrap().codeword;
    let file = pack(parity(64), &auto(), Code::Tuned).unwrap().file;
    assert_eq!(parse(&parity(64), &auto()).unwrap_err().code(), "too-many-variables");
    assert_eq!(decode(&codeword, 64).unwrap_err().code(), "k-out-of-range");
    for format in [Csv, Pla, Sop] {
        assert_eq!(unpack(&file, format, None).unwrap_err().code(), "too-large-to-export");
    }
    assert!(unpack(&file, Svg, None).unwrap().contains("<svg"));

    let refusal = |k| decode_function(&codeword, k, Dddmp, &Default::default()).unwrap_err().code();
    assert_eq!([0, 65_536].map(refusal), ["k-out-of-range"; 2]);
    assert_eq!([65, 65_535].map(refusal), ["truncated-codeword"; 2]);
    assert_eq!(refusal(63), "trailing-bits");
}

#[test]
fn outputs_have_a_limit_since_each_costs_a_file_so_little() {
    let roots = |count: usize| {
        let header = ".ver DDDMP-2.0\n.mode A\n.varinfo 0\n.nnodes 1\n.nvars 0\n.nsuppvars 0\n";
        let roots = format!(".nroots {count}\n.rootids{}\n", " 1".repeat(count));
        format!("{header}.ids\n.permids\n{roots}.nodes\n1 T 1 0 0\n.end\n")
    };
    let most = roots(1 << 20);
    let file = pack(&most, &auto(), Code::Paper).unwrap().file;
    assert!(unpack(&file, Dddmp, None).unwrap() == most);

    let error = pack(roots((1 << 20) + 1), &auto(), Code::Paper).unwrap_err();
    assert_eq!(error.code(), "too-long");
    assert!(error.to_string().contains("at most 1048576 outputs"), "{error}");
}

/// As strings, each output would take its own pass over the gates: a quarter of an hour in all.
#[test]
fn many_outputs_of_one_deep_circuit_share_their_gates() {
    let (k, gates, outputs) = (21, 21 * 1001, 1000);
    let inputs: String = (0..k).map(|i| format!(" x{i}")).collect();
    let last: String = (gates - outputs..gates).map(|i| format!(" g{}", i + 1)).collect();
    let xor = |i| format!(".names g{i} x{} g{}\n01 1\n10 1\n", i % k, i + 1);
    let chain: String = (0..gates).map(xor).collect();
    let circuit = format!(".model m\n.inputs{inputs}\n.outputs{last}\n.names g0\n{chain}.end\n");

    let file = pack(circuit, &auto(), Code::Tuned).unwrap().file;
    let whole = unpack(&file, Dddmp, Some(&format!("g{gates}"))).unwrap();
    let [found, expected] = [whole, parity(k)].map(|f| encode_function(f, &auto()).unwrap());
    assert_eq!(found.codeword, expected.codeword);
}
