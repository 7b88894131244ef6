//! Pictures of models, meshes and curve networks.
