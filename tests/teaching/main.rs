//! What the page is given to show: the view of each level, its drawing, and the exercises.

#[path = "../common/mod.rs"]
mod common;
mod diagnosis;
mod drawing;
mod practice;
mod puzzles;
mod restored;
mod view;
mod why;
