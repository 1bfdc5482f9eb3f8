-- A link is good only while its maker could still make it. Null for a link from the console.
alter table one_time_link add column made_by bigint references account;
-- Whom an invitation is meant for, in its maker's words.
alter table one_time_link add column note text not null default '';

-- Links that are still open get their maker from the audit entry that was written as they were made.
update one_time_link l
set made_by = (
    select a.id
    from audit_event e join account a on a.username = e.username
    where e.at between l.expires_at - interval '168 hours 1 minute' and l.expires_at - interval '167 hours 59 minutes'
      and (e.detail = 'Made a password link for ' || (select username from account where id = l.account_id)
        or e.study_id = l.study_id and upper(e.detail) = 'MADE AN INVITATION FOR THE ROLE ' || l.role)
    order by abs(extract(epoch from l.expires_at - interval '168 hours' - e.at))
    limit 1
);

-- Studies whose model was erased with a subject whose signal it held, and that have had none since.
create table erased_model (
    study_id bigint primary key references study on delete cascade
);
