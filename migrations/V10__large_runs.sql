-- What was worked out from a subject's labels. It holds while the stamp does, and any row can be made again.
create table label_memo (
  subject_id bigint not null references subject on delete cascade,
  topic text not null,
  stamp text not null,
  summary text not null,
  detail bytea not null,
  primary key (subject_id, topic)
);

-- The subject's ground truth, packed. Null where it is part of `data`.
alter table run_input add column truth bytea;

-- A share of a run that is done while others are not. The last share sums them all, and deletes them.
create table run_share (
  run_id bigint not null references run on delete cascade,
  share integer not null,
  -- Shares fit together only if these agree.
  subjects integer not null,
  software_version text not null,
  primary key (run_id, share)
);

-- What one result's model made of one fold, without its tests.
create table run_fold (
  run_id bigint not null references run on delete cascade,
  position integer not null,
  fold integer not null,
  outcome text not null,
  primary key (run_id, position, fold)
);

-- Kept by subject, so that a withdrawal erases it.
create table run_fold_test (
  run_id bigint not null,
  position integer not null,
  fold integer not null,
  -- Its place among the fold's tests.
  ordinal integer not null,
  subject_id bigint not null references subject on delete cascade,
  test text not null,
  primary key (run_id, position, fold, ordinal),
  foreign key (run_id, position, fold) references run_fold on delete cascade
);
create index run_fold_test_subject on run_fold_test (subject_id, run_id, position);

alter table worker add column cores integer not null default 1;
