//! The standard surfaces, and Leach's comparison of the two general methods on pairs of them.

use irisgl::surface::algebraic::{CATALOGUE, Complexity, Error, Rational};

use super::table::{MEASURES, Table, measures};

pub fn list() {
    let mut table = Table::new(["name", "equation"]);
    for standard in CATALOGUE {
        table.add(standard.name, [standard.equation.to_owned()]);
    }
    table.print();
}

pub fn compare(shape: &Rational) -> Result<(), Error> {
    println!("Each cell is Hoffmann-Hopcroft / Warren.\n");
    let (mut table, mut totals) = (Table::new(["pair"].into_iter().chain(MEASURES)), Vec::new());
    for (number, first) in CATALOGUE.iter().enumerate() {
        for (second, is_turned) in
            CATALOGUE[number + 1..].iter().flat_map(|s| [(s, false), (s, true)])
        {
            let blend = first.paired_with(second, is_turned);
            let both = [blend.hoffmann_hopcroft(shape)?, blend.warren(shape)?];
            let both = both.each_ref().map(Complexity::of);
            let [left, right] = both.each_ref().map(measures);
            let turned = if is_turned { ", turned" } else { "" };
            table.add(
                &format!("{}, {}{turned}", first.name, second.name),
                left.iter().zip(right).map(|(left, right)| format!("{left} / {right}")),
            );
            totals.push(both.map(sums));
        }
    }
    table.print();
    println!();
    print_score(&totals);
    Ok(())
}

fn sums(of: Complexity) -> [usize; 4] {
    let degrees: u32 = of.gradient_degrees.iter().sum();
    [of.degree as usize, of.terms, degrees as usize, of.gradient_terms.iter().sum()]
}

fn print_score(totals: &[[[usize; 4]; 2]]) {
    let title = format!("of {} pairs", totals.len());
    let mut table = Table::new([&title, "Warren lower", "equal", "Hoffmann-Hopcroft lower"]);
    let names = ["degree", "terms", "sum of gradient degrees", "sum of gradient terms"];
    for (measure, name) in names.into_iter().enumerate() {
        let mut counts = [0; 3];
        for [hoffmann_hopcroft, warren] in totals {
            counts[(warren[measure].cmp(&hoffmann_hopcroft[measure]) as isize + 1) as usize] += 1;
        }
        table.add(name, counts.map(|count| count.to_string()));
    }
    table.print();
}
