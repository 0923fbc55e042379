function upload(groupId) {
  const form = new FormData();
  form.set("groupId", groupId);
  form.set("holds", "history");
  form.set("file", new File(["date,hospital,admissions,census\n2020-01-01,A,1,1"], "counts.csv"));
  return form;
}

export default async ({ groupId }) => ({
  "data.groups": { roles: "all", input: undefined, namesNothing: true },
  "data.createGroup": { roles: ["planner"], input: { name: "New" }, namesNothing: true },
  "data.get": { roles: "all", input: { groupId } },
  "data.import": { roles: ["planner"], input: upload(groupId) },
});
