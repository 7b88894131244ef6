//! `irisgl-patches`: control nets of any size in any basis, and bare heights for terrain.
//! docs/models.md has the grammar.

use std::io::{self, Write};

use glam::{DVec2, DVec3};

use super::lines::{Line, Lines, MAX_FIELDS, Rounding};
use super::{MAX_CONTROL_POINTS, MAX_LISTED_PATCHES};
use crate::files::FileError;
use crate::spline::Basis;
use crate::surface::mesh::words::quoted;
use crate::surface::patches::Model;
use crate::surface::patches::model::{Net, stride};

pub const SIGNATURE: &str = "irisgl-patches";
const VERSION: &str = "1";
const NAMED_BASES: [(&str, Basis); 3] =
    [("bezier", Basis::BEZIER), ("bspline", Basis::BSPLINE), ("hermite", Basis::HERMITE)];
/// Far beyond any useful basis, and small enough that no product of coordinates overflows.
const MAX_BASIS_ENTRY: f64 = 1e6;

pub fn parse(mut lines: Lines) -> Result<Model, FileError> {
    let first = lines.expect("its version")?;
    if first.fields[1..] != [VERSION] {
        let found = quoted(&first.fields[1..].join(" "));
        return Err(first.error(format!("this irisgl reads version {VERSION}, not {found}")));
    }
    let mut bases = [Basis::BEZIER; 2];
    let mut nets = Vec::new();
    let mut room = MAX_CONTROL_POINTS;
    loop {
        let line = lines.expect("the line `end`")?;
        let keyword = line.fields[0].to_ascii_lowercase();
        match keyword.as_str() {
            "basis" => bases = parse_bases(&line)?,
            "net" | "heights" if nets.len() == MAX_LISTED_PATCHES => {
                return Err(line.error(format!("over the limit of {MAX_LISTED_PATCHES} nets")));
            }
            "net" => nets.push(parse_net(&line, &mut lines, bases, &mut room)?),
            "heights" => nets.push(parse_heights(&line, &mut lines, bases, &mut room)?),
            "end" if nets.is_empty() => return Err(line.error("the model holds no patches")),
            "end" => break,
            _ => {
                let found = quoted(line.fields[0]);
                return Err(line.error(format!("expected basis, net, heights or end, not {found}")));
            }
        }
    }
    match lines.next() {
        Some(extra) => Err(extra.error("nothing may follow the line `end`")),
        None => Ok(Model::from_nets(nets)),
    }
}

fn parse_bases(line: &Line) -> Result<[Basis; 2], FileError> {
    let mut rest = &line.fields[1..];
    let u_basis = take_basis(line, &mut rest)?;
    let v_basis = if rest.is_empty() { u_basis } else { take_basis(line, &mut rest)? };
    match rest {
        [] => Ok([u_basis, v_basis]),
        _ => Err(line.error("`basis` takes one basis for u and one for v, and no more")),
    }
}

fn take_basis(line: &Line, rest: &mut &[&str]) -> Result<Basis, FileError> {
    let name = rest.split_off_first().unwrap_or(&"").to_ascii_lowercase();
    let numbers: Vec<f64> = rest.iter().map_while(|field| line.real(field).ok()).collect();
    *rest = &rest[numbers.len()..];
    if numbers.iter().any(|number| number.abs() > MAX_BASIS_ENTRY) {
        return Err(line.error(format!("a basis's numbers must be within ±{MAX_BASIS_ENTRY:e}")));
    }
    let named = NAMED_BASES.iter().find(|(known, _)| *known == name);
    match (name.as_str(), numbers.as_slice(), named) {
        (_, [], Some(&(_, basis))) => Ok(basis),
        ("cardinal", [], _) => Ok(Basis::cardinal(0.5)),
        ("cardinal", &[tension], _) => Ok(Basis::cardinal(tension)),
        ("matrix", entries, _) if entries.len() == 16 => {
            Ok(Basis { rows: std::array::from_fn(|row| entries.as_chunks().0[row]) })
        }
        _ => Err(line.error(
            "a basis is bezier, bspline, hermite, cardinal with a tension, or matrix with 16 numbers",
        )),
    }
}

/// Takes the points of a net out of `room`, and checks that they make whole patches.
fn claim(
    line: &Line,
    bases: [Basis; 2],
    size: [usize; 2],
    room: &mut usize,
) -> Result<(), FileError> {
    for (count, step) in size.into_iter().zip(bases.map(stride)) {
        if count < 4 || !(count - 4).is_multiple_of(step) {
            let sizes = format!("4, {}, {}, …", 4 + step, 4 + 2 * step);
            return Err(line.error(format!("in this basis a net is {sizes} long, not {count}")));
        }
    }
    *room = room.checked_sub(size[0].saturating_mul(size[1])).ok_or_else(|| {
        line.error(format!("over the limit of {MAX_CONTROL_POINTS} control points"))
    })?;
    Ok(())
}

fn parse_size(line: &Line, rows: &str, columns: &str) -> Result<[usize; 2], FileError> {
    let rows = line.count(rows, "the number of rows", MAX_FIELDS)?;
    Ok([rows, line.count(columns, "the number of columns", MAX_FIELDS)?])
}

fn parse_net(
    line: &Line,
    lines: &mut Lines,
    bases: [Basis; 2],
    room: &mut usize,
) -> Result<Net, FileError> {
    let [_, rows, columns] = line.exactly("`net ROWS COLUMNS`")?;
    let [rows, columns] = parse_size(line, rows, columns)?;
    // One column is a curve: a patch with no width.
    let (bases, copies) = if columns == 1 { ([bases[0], Basis::BEZIER], 4) } else { (bases, 1) };
    let size = [rows, columns * copies];
    claim(line, bases, size, room)?;
    let (mut points, total) = (Vec::with_capacity(16), rows * columns);
    for point in 1..=total {
        let what = format_args!("point {point} of {total}");
        points.extend(std::iter::repeat_n(lines.expect(what)?.point(what)?, copies));
    }
    Ok(Net { bases, size, points })
}

fn parse_heights(
    line: &Line,
    lines: &mut Lines,
    bases: [Basis; 2],
    room: &mut usize,
) -> Result<Net, FileError> {
    let [_, rows, columns, x0, x1, y0, y1] = line.exactly("`heights ROWS COLUMNS X0 X1 Y0 Y1`")?;
    let size @ [rows, columns] = parse_size(line, rows, columns)?;
    claim(line, bases, size, room)?;
    let corner = |x, y| Ok::<_, FileError>(DVec2::new(line.real(x)?, line.real(y)?));
    let corners = [corner(x0, y0)?, corner(x1, y1)?];
    let mut points = Vec::with_capacity(16);
    for row in 1..=rows {
        let line = lines.expect(format_args!("row {row} of {rows}"))?;
        if line.fields.len() != columns {
            let found = line.fields.len();
            return Err(line.error(format!("a row needs {columns} heights, but this has {found}")));
        }
        for field in &line.fields {
            points.push(evenly_spaced(corners, size, points.len()).with_z(line.real(field)?));
        }
    }
    Ok(Net { bases, size, points })
}

/// Where the point at `index` lies in plan, when x runs evenly along u and y along v.
fn evenly_spaced([first, last]: [DVec2; 2], [rows, columns]: [usize; 2], index: usize) -> DVec3 {
    let place = DVec2::new((index / columns) as f64, (index % columns) as f64);
    (first + (last - first) * place / DVec2::new(rows as f64 - 1., columns as f64 - 1.)).extend(0.)
}

/// The first and last point in plan, if they say where all the others are.
fn plan_corners(net: &Net, rounding: &Rounding) -> Option<[DVec2; 2]> {
    let corners = [0, net.points.len() - 1].map(|end| rounding.round(net.points[end]).truncate());
    let even = |(index, &point)| rounding.same_plan(point, evenly_spaced(corners, net.size, index));
    net.points.iter().enumerate().all(even).then_some(corners)
}

pub fn stored_numbers(model: &Model) -> usize {
    let rounding = Rounding::new(model);
    let numbers = |net: &Net| match plan_corners(net, &rounding) {
        Some(_) => net.points.len() + 4,
        None => net.points.len() * 3,
    };
    model.nets().iter().map(numbers).sum()
}

pub fn write(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let rounding = Rounding::new(model);
    writeln!(out, "{SIGNATURE} {VERSION}")?;
    let mut bases = None;
    for net in model.nets() {
        if bases.replace(net.bases) != Some(net.bases) {
            writeln!(out, "basis {}", net.bases.map(spelling).join(" "))?;
        }
        let [rows, columns] = net.size;
        if let Some([first, last]) = plan_corners(net, &rounding) {
            writeln!(
                out,
                "heights {rows} {columns} {} {} {} {}",
                first.x, last.x, first.y, last.y
            )?;
            for (index, &point) in net.points.iter().enumerate() {
                let end = if (index + 1) % columns == 0 { '\n' } else { ' ' };
                write!(out, "{}{end}", rounding.round(point).z)?;
            }
        } else {
            writeln!(out, "net {rows} {columns}")?;
            net.points.iter().try_for_each(|&point| rounding.write_point(point, out))?;
        }
    }
    writeln!(out, "end")
}

fn spelling(basis: Basis) -> String {
    let tension = basis.rows[0][3];
    match NAMED_BASES.iter().find(|(_, known)| *known == basis) {
        Some((name, _)) => (*name).to_owned(),
        None if basis == Basis::cardinal(tension) => format!("cardinal {tension}"),
        None => basis
            .rows
            .as_flattened()
            .iter()
            .fold("matrix".to_owned(), |text, entry| format!("{text} {entry}")),
    }
}
