//! The nodes of a VRML file, read without knowing what their fields mean.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::tokens::Tokens;
use crate::files::FileError;
use crate::surface::mesh::polygons::check_size;
use crate::surface::mesh::words::{number, quoted};

const MAX_DEPTH: usize = 100;
const MAX_NODES: usize = 2_000_000;

/// The fields whose numbers are kept. Colours, normals and textures are passed over.
const NUMERIC_FIELDS: [&str; 9] = [
    "point",
    "coordIndex",
    "ccw",
    "whichChoice",
    "translation",
    "rotation",
    "scale",
    "scaleOrientation",
    "center",
];

#[derive(Default)]
pub struct Node<'a> {
    pub kind: &'a str,
    pub line: usize,
    fields: Vec<Field<'a>>,
    /// The size of the node with every `USE` written out, known before any of it is.
    size: Size,
}

#[derive(Clone, Copy, Default)]
struct Size {
    depth: usize,
    nodes: usize,
    corners: usize,
    coordinates: usize,
}

#[derive(Default)]
struct Field<'a> {
    name: &'a str,
    /// `TRUE` and `FALSE` are 1 and 0.
    numbers: Vec<f64>,
    nodes: Vec<Rc<Node<'a>>>,
}

impl<'a> Node<'a> {
    pub fn numbers(&self, name: &str) -> &[f64] {
        self.field(name).map_or(&[], |field| &field.numbers)
    }

    pub fn nodes(&self, name: &str) -> &[Rc<Self>] {
        self.field(name).map_or(&[], |field| &field.nodes)
    }

    fn field(&self, name: &str) -> Option<&Field<'a>> {
        self.fields.iter().find(|field| field.name == name)
    }

    fn add(&mut self, field: Field<'a>) -> Result<(), FileError> {
        if field.nodes.is_empty() && field.numbers.is_empty() {
            return Ok(());
        }
        let size = &mut self.size;
        match field.name {
            "coordIndex" => {
                let faces = field.numbers.split_inclusive(|&index| index < 0.);
                // An empty face costs time too.
                size.corners += faces.map(|face| face.len().max(2) - 1).sum::<usize>();
            }
            "point" if self.kind == "Coordinate" => size.coordinates += field.numbers.len(),
            _ => {}
        }
        for node in &field.nodes {
            size.depth = size.depth.max(node.size.depth + 1);
            size.nodes += node.size.nodes + 1;
            size.corners = size.corners.saturating_add(node.size.corners);
            size.coordinates = size.coordinates.max(node.size.coordinates);
            check_tree(size.depth, size.nodes).map_err(|e| FileError::at_line(self.line, e))?;
        }
        check_size(size.coordinates / 3, size.corners)
            .map_err(|cause| FileError::at_line(self.line, cause))?;
        self.fields.push(field);
        Ok(())
    }
}

fn check_tree(depth: usize, nodes: usize) -> Result<(), String> {
    if depth > MAX_DEPTH {
        Err(format!("nodes are nested more than {MAX_DEPTH} deep; flatten the scene"))
    } else if nodes > MAX_NODES {
        Err(format!("has more than {MAX_NODES} nodes, counting each USE; split the model"))
    } else {
        Ok(())
    }
}

/// The whole file as one `Group`.
pub fn parse(text: &str) -> Result<Node<'_>, FileError> {
    let mut parser = Parser { tokens: Tokens::new(text), named: FxHashMap::default(), nodes: 0 };
    let mut children = Field { name: "children", ..Field::default() };
    while let Some(token) = parser.tokens.next() {
        if !parser.skip_declaration(token)? {
            children.nodes.push(parser.node(token, 1)?);
        }
    }
    let mut root = Node { kind: "Group", line: 1, ..Node::default() };
    root.add(children)?;
    Ok(root)
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    named: FxHashMap<&'a str, Rc<Node<'a>>>,
    nodes: usize,
}

impl<'a> Parser<'a> {
    /// Passes over a prototype or a route, if `token` starts one.
    fn skip_declaration(&mut self, token: &str) -> Result<bool, FileError> {
        let declares = matches!(token, "PROTO" | "EXTERNPROTO" | "ROUTE");
        if declares {
            (0..3).try_for_each(|_| self.tokens.skip_value())?;
        }
        Ok(declares)
    }

    fn node(&mut self, first: &'a str, depth: usize) -> Result<Rc<Node<'a>>, FileError> {
        self.nodes += 1;
        check_tree(depth, self.nodes).map_err(|cause| self.tokens.error(cause))?;
        match first {
            "USE" => {
                let name = self.tokens.need()?;
                let unknown = || self.tokens.error(format!("USE {} has no DEF", quoted(name)));
                self.named.get(name).cloned().ok_or_else(unknown)
            }
            "DEF" => {
                let (name, kind) = (self.tokens.need()?, self.tokens.need()?);
                // A script may name a node that encloses it.
                self.named.insert(name, Rc::default());
                let node = self.body(kind, depth)?;
                self.named.insert(name, node.clone());
                Ok(node)
            }
            kind => self.body(kind, depth),
        }
    }

    fn body(&mut self, kind: &'a str, depth: usize) -> Result<Rc<Node<'a>>, FileError> {
        let mut node = Node { kind, line: self.tokens.line, ..Node::default() };
        self.tokens.expect("{")?;
        let mut field = Field::default();
        let mut in_list = false;
        loop {
            match self.tokens.need()? {
                "}" if !in_list => break,
                "[" if !in_list => in_list = true,
                "]" if in_list => in_list = false,
                token @ ("{" | "}" | "[" | "]") => {
                    return Err(self.tokens.error(format!("\"{token}\" has no partner")));
                }
                token if is_literal(token) => self.literal(token, &mut field)?,
                token if self.skip_declaration(token)? => {}
                token if matches!(token, "DEF" | "USE") || self.tokens.peek() == Some("{") => {
                    field.nodes.push(self.node(token, depth + 1)?);
                }
                token if in_list => self.literal(token, &mut field)?,
                name => {
                    node.add(std::mem::replace(&mut field, Field { name, ..Field::default() }))?
                }
            }
        }
        node.add(field)?;
        node.fields.shrink_to_fit();
        Ok(Rc::new(node))
    }

    fn literal(&self, token: &str, field: &mut Field) -> Result<(), FileError> {
        if NUMERIC_FIELDS.contains(&field.name) {
            let value = match token {
                "TRUE" => Ok(1.),
                "FALSE" => Ok(0.),
                _ => check_size(field.numbers.len() / 3, 0).and_then(|()| number(token)),
            };
            field.numbers.push(value.map_err(|cause| self.tokens.error(cause))?);
        }
        Ok(())
    }
}

fn is_literal(token: &str) -> bool {
    token.starts_with(|first: char| matches!(first, '0'..='9' | '-' | '+' | '.' | '"'))
        || matches!(token, "TRUE" | "FALSE" | "NULL")
}
