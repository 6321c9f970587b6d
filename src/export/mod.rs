//! Writes a diagram and its levels for other tools.
