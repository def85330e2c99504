//! Every command, flag, JSON key and exit status of version 1, from the cases in `v1.toml`.

use std::{collections::BTreeSet, fs};

use serde_json::Value;

use crate::common::lrfront_in;

/// Each key with the keys above it, as in `diagnostics.line`.
fn keys(value: &Value, above: &str, found: &mut BTreeSet<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| keys(item, above, found)),
        Value::Object(members) => {
            for (key, member) in members {
                found.insert(format!("{above}{key}"));
                keys(member, &format!("{above}{key}."), found);
            }
        }
        _ => {}
    }
}

#[test]
fn each_command_keeps_its_status_and_its_keys() {
    let release: Value = toml::from_str(include_str!("v1.toml")).unwrap();
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in release["files"].as_object().unwrap() {
        fs::write(folder.path().join(name), text.as_str().unwrap()).unwrap();
    }
    for (status, commands) in release["status"].as_object().unwrap() {
        for command in commands.as_array().unwrap() {
            let ran = lrfront_in(folder.path(), command.as_str().unwrap(), "(1)");
            assert_eq!(ran.status.to_string(), *status, "{command}: {}", ran.transcript());
        }
    }
    for (command, released) in release["keys"].as_object().unwrap() {
        // `cat FILE` is for what an earlier command wrote.
        let json = match command.strip_prefix("cat ") {
            Some(name) => fs::read_to_string(folder.path().join(name)).unwrap(),
            None => {
                let ran = lrfront_in(folder.path(), &format!("{command} --format json"), "");
                if command.starts_with("run ") { ran.stderr } else { ran.stdout }
            }
        };
        let mut found = BTreeSet::new();
        keys(&serde_json::from_str(&json).unwrap(), "", &mut found);
        let lost: Vec<_> = released
            .as_str()
            .unwrap()
            .split_whitespace()
            .filter(|key| !found.contains(*key))
            .collect();
        assert!(lost.is_empty(), "{command} lost {lost:?}");
    }
}
