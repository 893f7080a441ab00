//! A program and the toolkit modules it uses, as one file.
