-- Annotators could label any subject while a study had no tasks. That is now a setting, and each study stays as it is.
update study s
set settings = jsonb_set(
  settings::jsonb,
  '{annotatorsMayLabelAnySubject}',
  to_jsonb(not exists (select from task where study_id = s.id and reference_set_id is null and state <> 'WITHDRAWN'))
)::text;

-- Every study has its consensus from the start, so that opening it need not write.
insert into label_set (study_id, source, name)
select id, 'CONSENSUS', 'Consensus' from study s
where not exists (select from label_set where study_id = s.id and source = 'CONSENSUS');
