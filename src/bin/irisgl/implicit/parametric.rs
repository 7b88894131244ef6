//! `irisgl implicit parametric`.

use irisgl::surface::algebraic::{Bounds, RationalPatch};

use super::values::{self, expression};
use super::{Accuracy, Failure, Output, USUAL_BOX};

const EXAMPLE: &str = r#"Example:
  irisgl implicit parametric "2s/(1+s^2+t^2)" "2t/(1+s^2+t^2)" "(1-s^2-t^2)/(1+s^2+t^2)" \
    --domain=-2,2,-2,2 --box=-1,1,-1,1,0,1 -o dome.png"#;

/// Clip a rational parametric patch to a box
#[derive(clap::Args)]
#[command(after_help = EXAMPLE)]
pub struct Arguments {
    /// x as a rational function of s and t (or u and v)
    #[arg(allow_hyphen_values = true)]
    x: String,
    /// y, likewise
    #[arg(allow_hyphen_values = true)]
    y: String,
    /// z, likewise
    #[arg(allow_hyphen_values = true)]
    z: String,
    /// The ranges of the parameters
    #[arg(long, value_name = "S0,S1,T0,T1", default_value = "0,1,0,1", value_parser = values::ranges, allow_hyphen_values = true)]
    domain: [[f64; 2]; 2],
    /// The box to clip to [default: -2 to 2 each way]
    #[arg(long = "box", value_name = "X0,X1,Y0,Y1,Z0,Z1", value_parser = values::bounds, allow_hyphen_values = true)]
    bounds: Option<Bounds>,
    #[command(flatten)]
    accuracy: Accuracy,
    #[command(flatten)]
    output: Output,
}

impl Arguments {
    pub fn run(&self) -> Result<(), Failure> {
        self.output.check()?;
        let coordinates =
            [expression("X", &self.x)?, expression("Y", &self.y)?, expression("Z", &self.z)?];
        let ([s, t], bounds) = (self.domain, self.bounds.unwrap_or(USUAL_BOX));
        let patch = RationalPatch::new(&coordinates, s, t)?;
        let mesh = patch.mesh(bounds, self.accuracy.within(bounds))?;
        if mesh.triangles.is_empty() {
            return Err(
                "the patch has no area inside the box; try another --box or --domain".into()
            );
        }
        Ok(self.output.save_mesh(&mesh, false)?)
    }
}
