# PerlMagick as a contender in the benchmark: see Contender.java for the protocol.
use strict;
use warnings;
use Image::Magick;
use Time::HiRes qw(time);

$| = 1;

sub check {
    my ($status) = @_;
    die "$status\n" if !ref $status && defined $status && $status =~ /^Exception 4/;
}

sub fit {
    my ($method, $input, $output, $width, $height, $quality) = @_;
    my $image = Image::Magick->new;
    check($image->Read($input));
    check($image->$method(geometry => "${width}x$height", $method eq 'Resize' ? (filter => 'Lanczos') : ()));
    check($image->Write(filename => $output, $output =~ /\.png$/ ? () : (quality => $quality)));
}

my ($photo, $mirror);

sub load {
    my ($file, $size) = @_;
    $photo = Image::Magick->new;
    check($photo->Read($file));
    check($photo->Scale($size));
    $mirror = $photo->Clone;
    check($mirror->Flop);
}

sub apply {
    my ($operator, @pairs) = @_;
    my @named = map {
        my ($name, $value) = split /=/, $_, 2;
        ($name, $value eq '@' ? $mirror : $value =~ /^\[(.*)\]$/ ? [split /,/, $1] : $value);
    } @pairs;
    my @results = $photo->Clone->$operator(@named);
    check($results[0]);
}

my %requests = (fit => \&fit, load => \&load, apply => \&apply);

while (my $line = <STDIN>) {
    chomp $line;
    my ($request, @fields) = split /\t/, $line;
    my $start = time;
    $requests{$request}->(@fields);
    print 1000 * (time - $start), "\n";
}
