alter table label
  -- As in a compendium of activities.
  add column code text not null default '',
  add column met double precision;

-- An image's colours in a few bytes, by which changes of scene are found. Null until someone asks for those.
alter table image add column scene bytea;

create table task_progress (
  task_id uuid primary key references task on delete cascade,
  work_seconds double precision not null default 0,
  -- The rest is worked out from the labels and recordings that this stands for.
  stamp text not null default '',
  wanted_us bigint not null default 0,
  labelled_us bigint not null default 0,
  bouts integer not null default 0
);
