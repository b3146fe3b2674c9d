//! Where a window fits. All lengths are in logical pixels, so a change of scale factor changes none.

use serde::{Deserialize, Serialize};

/// How much of a title bar has to be on a screen for the window to be dragged by it.
const GRIP: Size = Size { width: 100.0, height: 30.0 };
/// Frames have invisible borders, which can stick out above a screen.
const BORDER: f64 = 16.0;

/// A window's content, without its frame.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
pub struct Size {
    pub width: f64,
    pub height: f64,
}

/// The top left corner of a window's frame.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

/// The part of a screen that windows may use.
#[derive(Clone, Copy)]
pub struct Screen {
    pub corner: Point,
    pub size: Size,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
pub struct Placement {
    pub size: Size,
    /// Without one, the system chooses.
    pub corner: Option<Point>,
    pub is_maximized: bool,
}

pub const SMALLEST: Size = Size { width: 760.0, height: 480.0 };

impl Screen {
    /// How much of a window is on this screen.
    fn overlap(&self, corner: Point, size: Size) -> Size {
        let left = corner.x.max(self.corner.x);
        let top = corner.y.max(self.corner.y);
        let right = (corner.x + size.width).min(self.corner.x + self.size.width);
        let bottom = (corner.y + size.height).min(self.corner.y + self.size.height);
        Size { width: (right - left).max(0.0), height: (bottom - top).max(0.0) }
    }

    fn shows_title_bar(&self, corner: Point, size: Size) -> bool {
        let overlap = self.overlap(corner, size);
        corner.y >= self.corner.y - BORDER && overlap.width >= GRIP.width && overlap.height >= GRIP.height
    }

    /// The nearest corner at which the whole window shows, or at least its top left.
    fn pull_in(&self, corner: Point, size: Size) -> Point {
        Point {
            x: corner.x.min(self.corner.x + self.size.width - size.width).max(self.corner.x),
            y: corner.y.min(self.corner.y + self.size.height - size.height).max(self.corner.y),
        }
    }
}

impl Size {
    fn area(self) -> f64 {
        self.width * self.height
    }

    fn fitted_to(self, screen: Option<&Screen>) -> Size {
        let Some(screen) = screen else { return self };
        Size {
            width: self.width.min(screen.size.width).max(SMALLEST.width),
            height: self.height.min(screen.size.height).max(SMALLEST.height),
        }
    }
}

impl Placement {
    /// The screen that shows most of the window, among those that show its title bar.
    fn screen<'a>(&self, screens: &'a [Screen]) -> Option<&'a Screen> {
        let corner = self.corner?;
        let area_on = |screen: &Screen| screen.overlap(corner, self.size).area();
        let candidates = screens.iter().filter(|screen| screen.shows_title_bar(corner, self.size));
        candidates.max_by(|a, b| area_on(a).total_cmp(&area_on(b)))
    }

    /// Drops a place that is on none of these screens, and shrinks a size that is too large for its screen.
    pub fn fitted_to(self, screens: &[Screen]) -> Placement {
        if let Some(screen) = self.screen(screens) {
            let shrunk = Placement { size: self.size.fitted_to(Some(screen)), ..self };
            if shrunk.screen(screens).is_some() {
                return shrunk;
            }
        }
        let largest = screens.iter().max_by(|a, b| a.size.area().total_cmp(&b.size.area()));
        Placement { size: self.size.fitted_to(largest), corner: None, ..self }
    }

    /// Keeps the size and place to go back to. The place is replaced if it would reopen the window on another screen.
    pub fn maximized_as(self, now: Placement, screens: &[Screen]) -> Placement {
        let corner = match (self.screen(screens), now.screen(screens)) {
            (Some(earlier), Some(current)) if earlier.corner == current.corner => self.corner,
            (_, Some(current)) => Some(current.corner),
            (_, None) => self.corner,
        };
        Placement { size: self.size, corner, is_maximized: true }
    }

    /// Over the middle of `other`, as far as that one's screen allows.
    pub fn centered_on(self, other: Placement, screens: &[Screen]) -> Placement {
        let (Some(other_corner), Some(screen)) = (other.corner, other.screen(screens)) else {
            return Placement { corner: None, ..self }.fitted_to(screens);
        };
        let size = self.size.fitted_to(Some(screen));
        let centered = Point {
            x: other_corner.x + (other.size.width - size.width) / 2.0,
            y: other_corner.y + (other.size.height - size.height) / 2.0,
        };
        Placement { size, corner: Some(screen.pull_in(centered, size)), ..self }
    }
}
