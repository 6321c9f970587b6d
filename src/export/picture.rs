//! The exports that show the paper's diagram, within the sizes that a reader can take in.

use super::figure::Figure;
use super::{ExportError, Options};
use crate::Diagram;
use crate::view::View;
use crate::view::drawing::MAX_DRAWN;

/// The most in a graph or a table. Neither can be read beyond that.
const MOST_IN_TEXT: usize = 2000;

pub(crate) fn svg(diagram: &Diagram, options: &Options) -> Result<String, ExportError> {
    let view = view(diagram, options, "a drawing", MAX_DRAWN)?;
    Ok(super::svg::Svg(Figure::new(view, options)).to_string())
}

pub(crate) fn dot(diagram: &Diagram, options: &Options) -> Result<String, ExportError> {
    let view = view(diagram, options, "DOT", MOST_IN_TEXT)?;
    Ok(super::dot::Dot(Figure::new(view, options)).to_string())
}

pub(crate) fn tikz(diagram: &Diagram, options: &Options) -> Result<String, ExportError> {
    let view = view(diagram, options, "TikZ", MAX_DRAWN)?;
    Ok(super::tikz::Tikz(Figure::new(view, options)).to_string())
}

pub(crate) fn table(diagram: &Diagram, options: &Options) -> Result<String, ExportError> {
    let view = view(diagram, options, "the LaTeX table", MOST_IN_TEXT)?;
    Ok(super::table::Table(view).to_string())
}

/// Counts first, as the view of a large diagram takes far more memory than the diagram.
fn view(
    diagram: &Diagram,
    options: &Options,
    format: &'static str,
    limit: usize,
) -> Result<View, ExportError> {
    let symbols = diagram.widths().sum();
    if symbols > limit {
        return Err(ExportError::TooLarge { symbols, format, limit });
    }
    Ok(View::of(diagram).named(&options.variables))
}
