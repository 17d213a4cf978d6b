pub const VERSION: &str = "0.0.0";
