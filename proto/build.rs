//! Generates the Rust side of the .proto files. protox compiles them, so protoc is not needed.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use prost::Message;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=slotwright");
    let files = ["slotwright/v1/campaigns.proto", "slotwright/v1/workers.proto"];
    let descriptors = protox::compile(files, ["."])?;
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("v1.bin"), descriptors.encode_to_vec())?;
    let builder = tonic_prost_build::configure().build_transport(false).btree_map(".");
    Ok(builder.compile_fds(descriptors)?)
}
