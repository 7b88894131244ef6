//! The quartic that joins three cylinders: Example 4.3 of Bajaj, Chen and Evans.

use glam::DVec3;

use super::{Contact, Family, Shape};
use crate::surface::Mesh;
use crate::surface::algebraic::exact::{Rational, integer};
use crate::surface::algebraic::facets::{MeshBuilder, facets};
use crate::surface::algebraic::{Bounds, Cut, Error, Polynomial, Work};

/// Three unit cylinders along the axes, cut off 2 from the origin, and a quartic that meets each
/// with C¹ contact.
///
/// It starts as the least-squares fit to the unit sphere round (1, 1, 1), scaled so that w000 is
/// −0.35. At w000 = 0 it passes through the origin, and above that it falls into three parts.
///
/// ```
/// use irisgl::surface::algebraic::Joint;
///
/// let mut joint = Joint::new();
/// assert_eq!(joint.mesh(0.05)?.topology().components, 1);
/// joint.shape_mut().pull(0, 0.95)?;
/// assert_eq!(joint.mesh(0.05)?.topology().components, 3);
/// # Ok::<(), irisgl::surface::algebraic::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Joint {
    shape: Shape,
}

impl Joint {
    /// The box that the joint is drawn in. The cylinders start at its three far faces.
    pub const BOUNDS: Bounds = Bounds::cube(2.);

    /// The joint as it starts.
    pub fn new() -> Self {
        Self::fit().expect("the joint's data are constant, and a test builds it")
    }

    /// The contacts with the three cylinders, for finding families of other degrees.
    pub fn contacts() -> [Contact; 3] {
        [0, 1, 2].map(|axis| Contact::Tangent(cylinder(axis)))
    }

    /// The weights, over the tetrahedron from the origin to the cylinders' centres.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The weights, to be pulled.
    pub fn shape_mut(&mut self) -> &mut Shape {
        &mut self.shape
    }

    /// The joint as it now is, without the cylinders.
    pub fn mesh(&self, tolerance: f64) -> Result<Mesh, Error> {
        self.shape.polynomial().mesh(Self::BOUNDS, tolerance)
    }

    /// The three cylinders, from 2 to 3 along their axes.
    pub fn cylinders(tolerance: f64) -> Result<Mesh, Error> {
        let mut builder = MeshBuilder::default();
        for axis in 0..3 {
            let mut bounds = Bounds::cube(1.25);
            (bounds.min[axis], bounds.max[axis]) = (2., 3.);
            let mesh = cylinder(axis).surface.mesh(bounds, tolerance)?;
            facets(&mesh).for_each(|triangle| builder.add(triangle));
        }
        Ok(builder.finish())
    }

    fn fit() -> Result<Self, Error> {
        let family = Family::new(4, &Self::contacts(), &mut Work::default())?;
        let squares = Polynomial::variables().map(|variable| (&variable - &whole(1)).squared());
        let sphere = &squares.into_iter().sum::<Polynomial>() - &whole(1);
        let round_sphere = Bounds { min: DVec3::splat(-0.5), max: DVec3::splat(2.5) };
        let fit = family.nearest(&sphere.mesh(round_sphere, 0.2)?)?;
        let start =
            fit.scaled(&(Rational::new((-35).into(), 100.into()) / fit.coefficient([0; 3])));
        let tetrahedron = [DVec3::ZERO, DVec3::X, DVec3::Y, DVec3::Z].map(|corner| corner * 2.);
        Ok(Self { shape: Shape::new(family, start, tetrahedron)? })
    }
}

impl Default for Joint {
    fn default() -> Self {
        Self::new()
    }
}

fn cylinder(axis: usize) -> Cut {
    let mut variables = Polynomial::variables();
    variables.rotate_left(axis);
    let [along, a, b] = variables;
    Cut { surface: &(&a.squared() + &b.squared()) - &whole(1), cutter: &along - &whole(2) }
}

fn whole(value: i32) -> Polynomial {
    Polynomial::constant(integer(value))
}
