//! `needlework trace`.

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_: &Args, _: &mut dyn std::io::Write) -> anyhow::Result<()> {
    anyhow::bail!("not implemented")
}
