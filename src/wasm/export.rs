//! Exports of [`crate::export`].
