//! The `Resources` of an instance.

use index_vec::IndexVec;
use school_document::{Group, ResourceGroupId, ResourceTypeId, limits};
use slotwright_common::InputError;
use slotwright_input::xml::Element;

use super::reader::{Reader, define, enforce};

impl Reader {
    pub(super) fn resources(&mut self, resources: Element<'_>) -> Result<(), InputError> {
        let Self { school, names, .. } = self;
        resources.only(&["ResourceTypes", "ResourceGroups", "Resource"])?;
        for kind in resources.list("ResourceTypes", &["ResourceType"])? {
            let id = school.resource_types.next_idx();
            let label = define(&mut names.resource_types, kind.only(&["Name"])?, id)?;
            school.resource_types.push(Group::empty(label));
        }
        let mut group_kinds = IndexVec::new();
        for group in resources.list("ResourceGroups", &["ResourceGroup"])? {
            group.only(&["Name", "ResourceType"])?;
            let id =
                group_kinds.push(names.resource_types.resolve(group.required("ResourceType")?)?);
            school.resource_groups.push(Group::empty(define(
                &mut names.resource_groups,
                group,
                id,
            )?));
        }
        resources.all("Resource").try_for_each(|resource| self.resource(resource, &group_kinds))
    }

    fn resource(
        &mut self,
        resource: Element<'_>,
        group_kinds: &IndexVec<ResourceGroupId, ResourceTypeId>,
    ) -> Result<(), InputError> {
        let Self { school, names, .. } = self;
        resource.only(&["Name", "ResourceType", "ResourceGroups"])?;
        let id = school.resources.next_idx();
        let label = define(&mut names.resources, resource, id)?;
        let kind = names.resource_types.resolve(resource.required("ResourceType")?)?;
        school.add_resource(label, kind);
        enforce(resource, school.resources.len(), limits::RESOURCES, "resources")?;
        let cells = school.resources.len() * school.times.len();
        enforce(resource, cells, limits::RESOURCE_TIMES, "resources × times")?;
        for reference in resource.list("ResourceGroups", &["ResourceGroup"])? {
            let group = names.resource_groups.resolve(reference)?;
            if group_kinds[group] != kind {
                let (owner, group) = (resource.owner(), &school.resource_groups[group].label.id);
                return Err(
                    reference.error(format!("{owner} is not of the type of group {group:?}"))
                );
            }
            school.resource_groups[group].join(id);
        }
        Ok(())
    }
}
