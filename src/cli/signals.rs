//! Ctrl-C and its kin. If they cannot be watched, they end the process as they always do.

/// Runs `clean_up` when a signal asks the process to end, and then ends it by that signal, so that
/// a shell's loop stops too.
#[cfg(unix)]
pub fn on_termination(clean_up: fn()) {
    use signal_hook::consts::signal::*;
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    let fatal = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ];
    let watched = fatal.into_iter().filter(|&s| !is_ignored(s));
    let Ok(mut signals) = Signals::new(watched) else { return };
    let _ = std::thread::Builder::new().spawn(move || {
        // Once SIGXFSZ is caught, a write past `ulimit -f` fails like one to a full disk.
        if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
            clean_up();
            let _ = emulate_default_handler(signal);
        }
    });
}

/// Whether the parent chose to have a signal ignored, as `nohup` does.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    use std::io::IsTerminal;

    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    match mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()) {
        Some(mask) => (mask >> (signal - 1)) & 1 == 1,
        // Only Linux tells safe code. Elsewhere, `nohup` shows by taking the terminal away.
        None => signal == signal_hook::consts::SIGHUP && !std::io::stderr().is_terminal(),
    }
}

/// Runs `clean_up` on Ctrl-C, and then ends the process.
#[cfg(not(unix))]
pub fn on_termination(clean_up: fn()) {
    let _ = ctrlc::set_handler(move || {
        clean_up();
        std::process::exit(130);
    });
}
