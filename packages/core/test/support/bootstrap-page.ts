const TONES = ['primary', 'secondary', 'success', 'danger', 'warning', 'light'];
const perTone = (make) => TONES.map(make).join('');

/** A page that uses most kinds of Bootstrap component. */
export const BOOTSTRAP_PAGE = `
<nav class="navbar navbar-expand-md bg-body-tertiary sticky-top"><div class="container-fluid">
  <a class="navbar-brand" href="#shop">Shop</a>
  <button class="navbar-toggler"><span class="navbar-toggler-icon"></span></button>
  <div class="collapse navbar-collapse"><ul class="navbar-nav me-auto">
    <li class="nav-item"><a class="nav-link active">Tea</a></li>
    <li class="nav-item dropdown"><a class="nav-link dropdown-toggle">More</a>
      <ul class="dropdown-menu show"><li><a class="dropdown-item disabled">Cups</a></li><li><hr class="dropdown-divider"></li></ul></li>
  </ul></div>
</div></nav>
<main class="container">
  <h1 class="display-4 text-md-center">Tea <small class="text-body-secondary user-select-none">by weight</small></h1>
  <ol class="breadcrumb"><li class="breadcrumb-item"><a href="#home">Home</a></li><li class="breadcrumb-item active">Tea</li></ol>
  <figure><blockquote class="blockquote">Good <abbr title="x">tea</abbr> <kbd>K</kbd></blockquote><figcaption class="blockquote-footer">A label</figcaption></figure>
  ${perTone((tone) => `<button class="btn btn-${tone}">Buy</button><button class="btn btn-sm btn-outline-${tone}" disabled>No</button>`)}
  ${perTone((tone) => `<div class="alert alert-${tone} alert-dismissible"><span class="badge rounded-pill text-bg-${tone}">1</span><button class="btn-close"></button></div>`)}
  <div class="row g-2 g-lg-4">${perTone(
    (tone) => `<div class="col-12 col-md-6 col-lg-4"><div class="card border-${tone} shadow-sm">
      <div class="card-header">Green</div><div class="card-body p-2 p-lg-4"><h5 class="card-title">Sencha</h5></div>
      <ul class="list-group list-group-flush"><li class="list-group-item list-group-item-${tone}">100 g</li></ul></div></div>`,
  )}</div>
  <form class="was-validated" data-bs-theme="dark">
    <div class="form-floating"><input class="form-control" placeholder="Name" required><label>Name</label></div>
    <div class="input-group"><span class="input-group-text">g</span><select class="form-select"><option>100</option></select></div>
    <div class="form-check form-switch"><input class="form-check-input" type="checkbox" checked></div>
    <input class="form-range" type="range"><div class="invalid-feedback">Needed</div>
  </form>
  <table class="table table-striped table-bordered"><thead><tr><th>Tea</th></tr></thead><tbody><tr><td>Assam</td></tr><tr class="table-info"><td>Pu'er</td></tr></tbody></table>
  <div class="accordion"><div class="accordion-item"><button class="accordion-button collapsed">Brewing</button></div></div>
  <ul class="pagination"><li class="page-item active"><a class="page-link">1</a></li><li class="page-item"><a class="page-link">2</a></li></ul>
  <div class="progress"><div class="progress-bar progress-bar-striped w-25"></div></div>
  <div class="spinner-border"></div><div class="ratio ratio-16x9 d-none d-lg-block"><div></div></div>
  <div class="modal d-block position-static"><div class="modal-dialog modal-lg"><div class="modal-content"><div class="modal-body">Added</div></div></div></div>
  <div class="toast show"><div class="toast-body">Saved</div></div>
</main>`;
