//! The matrix stacks, and the products that vertices need.

use glam::{Mat3, Mat4, Vec3, Vec4};

/// Which matrix the matrix calls act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatrixMode {
    /// One matrix holds the whole transformation.
    Single,
    Projection,
    Viewing,
    Texture,
}

#[derive(Clone, Debug, Default)]
pub struct Stack {
    pub top: Mat4,
    pub below: Vec<Mat4>,
}

/// What turns a normal into eye coordinates.
#[derive(Clone, Copy, Debug)]
pub struct NormalMatrix {
    matrix: Mat3,
    keeps_lengths: bool,
}

#[derive(Clone, Debug)]
pub struct Matrices {
    mode: MatrixMode,
    /// The only stack in single mode.
    viewing: Stack,
    projection: Stack,
    texture: Stack,
    whole: Mat4,
    /// Worked out when first needed: most matrices are never used for lighting.
    normal: Option<NormalMatrix>,
}

impl Matrices {
    pub fn new(matrix: Mat4) -> Self {
        Self {
            mode: MatrixMode::Single,
            viewing: Stack { top: matrix, below: Vec::new() },
            projection: Stack::default(),
            texture: Stack::default(),
            whole: matrix,
            normal: None,
        }
    }

    #[inline]
    pub fn mode(&self) -> MatrixMode {
        self.mode
    }

    /// The manuals leave the matrices undefined on entering or leaving single mode. Here the whole
    /// transformation stays as it was, which suits programs written in either order.
    pub fn set_mode(&mut self, mode: MatrixMode) {
        if mode == MatrixMode::Single {
            self.viewing.top = self.whole;
        } else if self.mode == MatrixMode::Single {
            self.projection.top = std::mem::take(&mut self.viewing.top);
        }
        self.mode = mode;
        self.refresh();
    }

    pub fn current(&self) -> &Stack {
        match self.mode {
            MatrixMode::Single | MatrixMode::Viewing => &self.viewing,
            MatrixMode::Projection => &self.projection,
            MatrixMode::Texture => &self.texture,
        }
    }

    pub fn change(&mut self, change: impl FnOnce(&mut Stack)) {
        change(match self.mode {
            MatrixMode::Single | MatrixMode::Viewing => &mut self.viewing,
            MatrixMode::Projection => &mut self.projection,
            MatrixMode::Texture => &mut self.texture,
        });
        self.refresh();
    }

    /// Makes `matrix` act on points before the current one does.
    pub fn premultiply(&mut self, matrix: Mat4) {
        self.change(|stack| stack.top *= matrix);
    }

    pub fn set_projection(&mut self, matrix: Mat4) {
        match self.mode {
            MatrixMode::Single => self.viewing.top = matrix,
            MatrixMode::Projection | MatrixMode::Viewing => self.projection.top = matrix,
            MatrixMode::Texture => self.texture.top = matrix,
        }
        self.refresh();
    }

    fn refresh(&mut self) {
        self.whole = match self.mode {
            MatrixMode::Single => self.viewing.top,
            _ => self.projection.top * self.viewing.top,
        };
        self.normal = None;
    }

    /// From object to clip coordinates.
    #[inline]
    pub fn whole(&self) -> &Mat4 {
        &self.whole
    }

    /// From object to eye coordinates. Single mode has no eye space apart from object space.
    #[inline]
    pub fn model_view(&self) -> &Mat4 {
        if self.mode == MatrixMode::Single { &Mat4::IDENTITY } else { &self.viewing.top }
    }

    pub fn texture(&self) -> &Mat4 {
        &self.texture.top
    }

    /// A normal in eye coordinates. It is made unit length on request, or if the matrix scales.
    #[inline(always)]
    pub fn normal_to_eye(&mut self, normal: Vec3, normalize: bool) -> Vec3 {
        let NormalMatrix { matrix, keeps_lengths } = match &self.normal {
            Some(known) => known,
            None => self.normal.insert(NormalMatrix::of(self.model_view())),
        };
        let turned = *matrix * normal;
        if normalize || !keeps_lengths { turned.normalize_or_zero() } else { turned }
    }

    /// The coefficients of a plane in eye coordinates.
    pub fn plane_to_eye(&self, plane: Vec4) -> Vec4 {
        (self.model_view().as_dmat4().inverse().transpose() * plane.as_dvec4()).as_vec4()
    }
}

impl NormalMatrix {
    /// The cofactors are the inverse transpose up to scale, and exist even for a flattening matrix.
    #[cold]
    fn of(model_view: &Mat4) -> Self {
        let linear = Mat3::from_mat4(*model_view);
        let [x, y, z] = [linear.x_axis, linear.y_axis, linear.z_axis];
        let cofactors = Mat3::from_cols(y.cross(z), z.cross(x), x.cross(y));
        let determinant = x.dot(cofactors.x_axis);
        Self {
            matrix: if determinant.is_normal() { cofactors / determinant } else { cofactors },
            keeps_lengths: (linear.transpose() * linear).abs_diff_eq(Mat3::IDENTITY, 1e-3),
        }
    }
}
