//! Generates `proto/src/generated` from the .proto files. After changing one of those, run:
//!
//! ```sh
//! cargo run --manifest-path proto/generate/Cargo.toml --target-dir target/generate
//! ```
//!
//! The result is committed, because the generator takes half a minute to compile. CI checks that it is
//! up to date. protox compiles the files, so protoc is not needed.

use std::error::Error;
use std::fs;
use std::path::Path;

use prost::Message;

fn main() -> Result<(), Box<dyn Error>> {
    let proto = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let generated = proto.join("src/generated");
    let files = ["slotwright/v1/campaigns.proto", "slotwright/v1/workers.proto"];
    let descriptors = protox::compile(files, [proto])?;
    fs::write(generated.join("descriptors.bin"), descriptors.encode_to_vec())?;
    let builder = tonic_prost_build::configure().build_transport(false).btree_map(".");
    Ok(builder.out_dir(generated).compile_fds(descriptors)?)
}
