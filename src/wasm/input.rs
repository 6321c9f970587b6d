//! Exports of [`crate::input`].
