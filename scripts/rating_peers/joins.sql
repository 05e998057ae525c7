-- Rates rating_speed.py's book under both manuals with DuckDB, and prints the two totals.
create temp table book as from 'book.csv';
create temp macro bands(path, low) as table
  select *, lead(columns(low), 1, 1000) over (order by columns(low)) as high from read_csv(path);
create temp macro dollars(amount) as coalesce(floor(amount + 0.5 + 1e-9), 0);
create temp macro total(edition) as table
  with base as (pivot read_csv(edition || '/Base Rates.csv')
                on Coverage in ('Bodily Injury', 'Collision', 'Comprehensive') using first("Base Rate"))
  select sum(15.5 + greatest(250,
      dollars(base."Bodily Injury" * territory."Bodily Injury" * by_class * cover.Factor * discount)
      + dollars(base.Collision * territory.Collision * by_class * collision.Collision
                * age.Collision * discount)
      + dollars(base.Comprehensive * territory.Comprehensive * other.Comprehensive
                * age.Comprehensive * discount)))
  from (select book.*,
          case Use when 'Pleasure' then Pleasure when 'Commute' then Commute else Business end
            as by_class,
          greatest(0.8, if("Multi-Car" = 'Y', 0.85, 1) * if("Paid in Full" = 'Y', 0.92, 1))
            as discount
        from book join bands(edition || '/Class Factors.csv', 'Driver Age') class
          on book."Driver Age" >= class."Driver Age" and book."Driver Age" < class.high) risk
  cross join base
  join read_csv(edition || '/Territory Factors.csv') territory using (Territory)
  join read_csv(edition || '/Limit Factors.csv') cover on "BI Limit" = cover."Limit"
  join bands(edition || '/Vehicle Age Factors.csv', 'Vehicle Age') age
    on risk."Vehicle Age" >= age."Vehicle Age" and risk."Vehicle Age" < age.high
  left join read_csv(edition || '/Deductible Factors.csv') collision
    on "Collision Deductible" = collision.Deductible
  left join read_csv(edition || '/Deductible Factors.csv') other
    on "Comprehensive Deductible" = other.Deductible;
from total('current');
from total('proposed');
