//! Exports of [`crate::lab`].
