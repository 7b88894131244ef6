//! The options of every subcommand that makes a figure.

use irisgl::figure::{Axis, Options, PALETTE, Style};

#[derive(clap::Args)]
#[command(next_help_heading = "Picture")]
pub struct FigureArguments {
    /// How to draw the surface
    #[arg(long, value_enum, default_value_t)]
    style: Style,
    /// AZIMUTH,ELEVATION in degrees, or front, back, left, right, top, bottom [default: 25,25]
    #[arg(long, value_parser = parse_view, allow_hyphen_values = true)]
    view: Option<[f64; 2]>,
    /// The axis that points up [default: z, or y for a model that is built around y]
    #[arg(long, value_enum, ignore_case = true)]
    up: Option<Axis>,
    /// Magnification: at 1 the model just fills the picture
    #[arg(long, default_value_t = 1.)]
    zoom: f64,
    /// WIDTHxHEIGHT in pixels [default: 1600x1200]
    #[arg(long, value_parser = parse_size)]
    size: Option<[u32; 2]>,
    /// The surface's colour: RRGGBB in hex, or a name such as orange [default: blue]
    #[arg(long, alias = "colour", value_parser = parse_color)]
    pub(super) color: Option<[u8; 3]>,
    /// The colour behind it [default: white]
    #[arg(long, value_name = "COLOR", value_parser = parse_color)]
    background: Option<[u8; 3]>,
}

impl FigureArguments {
    pub fn options(&self) -> Options {
        let usual = Options::default();
        let [azimuth, elevation] = self.view.unwrap_or([usual.azimuth, usual.elevation]);
        Options {
            style: self.style,
            azimuth,
            elevation,
            up: self.up,
            zoom: self.zoom,
            size: self.size.unwrap_or(usual.size),
            background: self.background.unwrap_or(usual.background),
        }
    }

    pub fn color(&self) -> [u8; 3] {
        self.color.unwrap_or(PALETTE[0])
    }
}

fn pair<T: std::str::FromStr>(text: &str, separators: &[char]) -> Option<[T; 2]> {
    let (first, second) = text.split_once(separators)?;
    Some([first.trim().parse().ok()?, second.trim().parse().ok()?])
}

fn parse_view(text: &str) -> Result<[f64; 2], &'static str> {
    match text {
        "front" => Ok([0., 0.]),
        "right" | "side" => Ok([90., 0.]),
        "back" => Ok([180., 0.]),
        "left" => Ok([-90., 0.]),
        "top" => Ok([0., 90.]),
        "bottom" => Ok([0., -90.]),
        _ => pair(text, &[','])
            .ok_or("give two angles such as 30,20, or front, back, left, right, top or bottom"),
    }
}

fn parse_size(text: &str) -> Result<[u32; 2], &'static str> {
    pair(text, &['x', 'X', '×', ',']).ok_or("give a width and a height, such as 1920x1080")
}

fn parse_color(text: &str) -> Result<[u8; 3], String> {
    const NAMES: [&str; 10] =
        ["blue", "orange", "green", "red", "purple", "yellow", "teal", "grey", "white", "black"];
    let name = text.to_lowercase().replace("gray", "grey");
    let mut named = NAMES.into_iter().zip(PALETTE.into_iter().chain([[255; 3], [0; 3]]));
    let digits = text.strip_prefix('#').unwrap_or(text);
    match (named.find(|(known, _)| *known == name), u32::from_str_radix(digits, 16)) {
        (Some((_, color)), _) => Ok(color),
        (_, Ok(number)) if digits.len() == 6 => Ok([16, 8, 0].map(|shift| (number >> shift) as u8)),
        _ => Err(format!("give six hex digits such as 3a7bd5, or one of {}", NAMES.join(", "))),
    }
}
