//! What the page is given to show: the view of each level, and the exercises.

#[path = "../common/mod.rs"]
mod common;
mod practice;
mod restored;
mod view;
