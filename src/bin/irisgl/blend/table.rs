//! Tables with aligned columns.

use irisgl::surface::algebraic::Complexity;

/// Rows of cells. The last cell of a row shorter than the first may run on, as a remark.
pub struct Table(Vec<Vec<String>>);

impl Table {
    pub fn new<'a>(headings: impl IntoIterator<Item = &'a str>) -> Self {
        Self(vec![headings.into_iter().map(String::from).collect()])
    }

    pub fn add(&mut self, name: &str, cells: impl IntoIterator<Item = String>) {
        self.0.push(std::iter::once(name.to_owned()).chain(cells).collect());
    }

    pub fn print(&self) {
        let columns = self.0[0].len();
        let width = |column: usize| {
            let rows = self.0.iter().filter(|row| row.len() == columns || column + 1 < row.len());
            rows.map(|row| row[column].chars().count()).max().unwrap_or(0) + 2
        };
        let widths: Vec<_> = (0..columns).map(width).collect();
        for row in &self.0 {
            let cells = row.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}"));
            println!("{}", cells.collect::<String>().trim_end());
        }
    }
}

pub const MEASURES: [&str; 4] = ["degree", "terms", "gradient degrees", "gradient terms"];

/// The cells under [`MEASURES`].
pub fn measures(of: &Complexity) -> [String; 4] {
    let ([a, b, c], [i, j, k]) = (of.gradient_degrees, of.gradient_terms);
    [of.degree.to_string(), of.terms.to_string(), format!("{a},{b},{c}"), format!("{i},{j},{k}")]
}
