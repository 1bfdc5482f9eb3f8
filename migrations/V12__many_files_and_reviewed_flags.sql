alter table recording
  -- Equal for tables with the same columns; empty for a file that is no table; null if nobody has looked.
  add column table_signature text,
  -- Whether some of its hints were remembered from another table.
  add column hints_recalled boolean not null default false,
  -- Whether the file is no signal, but a list of other files.
  add column lists_files boolean not null default false,
  -- What a list of files says of it, until it is confirmed.
  add column listed_subject text not null default '',
  add column listed_placement text not null default '';

-- That someone has looked at a quality flag. A flag that changes has another fingerprint.
create table flag_review (
  recording_id bigint not null references recording on delete cascade,
  fingerprint text not null,
  account_id bigint not null references account,
  reviewed_at timestamptz not null default now(),
  note text not null,
  primary key (recording_id, fingerprint)
);
