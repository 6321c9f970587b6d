//! Reads input as people have it.
